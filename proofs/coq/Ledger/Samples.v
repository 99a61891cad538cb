(* From a path to a polyline. Sample the path every h units of time, and scale by 1 / (1 - h):
   each sample then sees all that the path sees within h of it. *)
From Coq Require Import Reals Lra List.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Dual Trig Potential Points Region View Due Polyline Sums.
Import ListNotations.
Open Scope R_scope.

Section Samples.
Variables (p : R -> point) (h : R).
Hypothesis (path : is_path p) (h_small : 0 < h < 1).

Definition sample (k : nat) : point :=
  (fst (p (INR k * h)) / (1 - h), snd (p (INR k * h)) / (1 - h)).

Fixpoint samples (n : nat) : list point :=
  match n with O => [] | S k => sample (S k) :: samples k end.

Lemma seen_nearby s t phi : sees (p t) phi ->
  1 - Rabs (t - s) <= fst (p s) * cos phi + snd (p s) * sin phi.
Proof.
  unfold sees. pose proof (proj2 path t s).
  enough (cos phi * (fst (p t) - fst (p s)) + sin phi * (snd (p t) - snd (p s)) <=
          1 * distance (p t) (p s)) by lra.
  apply cauchy_schwarz;
    [rewrite sin_squared | rewrite distance_squared | | apply distance_nonneg]; lra.
Qed.

Lemma samples_see n t phi :
  0 <= t < INR (S n) * h -> sees (p t) phi -> has (seen (samples n)) phi = true.
Proof.
  intros Ht sight. induction n as [| n IH].
  - apply (seen_nearby 0) in sight. rewrite (proj1 path) in sight. simpl in *. split_Rabs; lra.
  - apply seen_cons. destruct (Rlt_dec t (INR (S n) * h)); [right; apply IH; lra | left].
    apply (seen_nearby (INR (S n) * h)) in sight. rewrite (S_INR (S n)) in Ht.
    rewrite Rabs_pos_eq in sight by lra. unfold sees, sample. cbn [fst snd].
    apply (Rmult_le_reg_r (1 - h)); [lra|]. field_simplify; lra.
Qed.

Lemma samples_keep j k phi : (j <= k)%nat ->
  has (seen (samples j)) phi = true -> has (seen (samples k)) phi = true.
Proof. induction 1; [easy|]. intros. apply seen_cons. auto. Qed.

Lemma last_sample n : hd origin (samples n) = sample n.
Proof.
  destruct n; [|easy]. unfold sample, origin. simpl. rewrite Rmult_0_l, (proj1 path). simpl.
  f_equal; lra.
Qed.

Lemma sample_step k : (1 - h) * distance (sample k) (sample (S k)) <= h.
Proof.
  pose proof (proj2 path (INR k * h) (INR (S k) * h)) as speed.
  rewrite (distance_is _ _ (distance (p (INR k * h)) (p (INR (S k) * h)) / (1 - h))).
  - rewrite S_INR in *. field_simplify; [split_Rabs|]; lra.
  - apply quotient_nonneg; [apply distance_nonneg | lra].
  - unfold Rdiv. rewrite Rpow_mult_distr, distance_squared.
    unfold sample. cbn [fst snd]. field. lra.
Qed.

(* The part of the target that the first k samples do not see. *)
Definition missed (target : region) (k : nat) : region := without target (seen (samples k)).

Lemma samples_cost (given : hypotheses) target n : c <= measure target ->
  (1 - h) * cost (samples n) <=
  lambda * (INR n * h) + mu * (h * sum_below n (fun k => measure (missed target k))).
Proof.
  intros large. induction n as [| n IH]; [simpl; lra|].
  cbn [samples cost sum_below]. unfold step_cost. rewrite last_sample, S_INR.
  assert (w (unseen (samples n)) <= lambda + mu * measure (missed target n)).
  { apply Rplus_le_compat_l, Rmult_le_compat_l, Rmax_lub; auto using mu_nonneg, measure_nonneg.
    enough (measure target <= measure (seen (samples n)) + measure (missed target n))
      by (unfold unseen; lra).
    apply measure_covered. intros phi _. unfold missed. rewrite has_without.
    destruct (has (seen _) phi); auto. }
  pose proof (Rmult_le_compat_l _ _ _ (w_nonneg (unseen (samples n))) (sample_step n)). nra.
Qed.

(* Theorem A for any target, with a sum in place of the integral. *)
Theorem target_bound lambda mu K target n :
  0 <= lambda -> 0 <= mu -> lambda = 0 \/ 0 < measure target ->
  certified lambda mu (measure target) K -> within target (seen (samples n)) ->
  (1 - h) * K <= lambda * (INR n * h) + mu * (h * sum_below n (fun k => measure (missed target k))).
Proof.
  intros Hlambda Hmu started (c & q & Q & r & [Hc large] & dual & reserve) all_seen%measure_rises.
  set (given := Build_hypotheses lambda mu c K q Q r Hlambda Hmu Hc dual reserve).
  apply Rle_trans with (2 := samples_cost given target n large), Rmult_le_compat_l; [lra|].
  apply (@polyline_bound given); simpl; lra.
Qed.

End Samples.
