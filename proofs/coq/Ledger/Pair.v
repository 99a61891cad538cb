(* Two agents. Give each angle to the one whose samples see it first, and apply Theorem A to each
   agent's share. *)
From Coq Require Import Reals Lra Lia Bool.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Dual Region View Sums Samples.
Open Scope R_scope.

Section Shares.
Variables (p1 p2 : R -> point) (h : R).
Notation seen1 k := (seen (samples p1 h k)).
Notation seen2 k := (seen (samples p2 h k)).

(* The angles that, by the sample n, the first agent has at some time seen alone. *)
Fixpoint share (n : nat) : region :=
  match n with O => nothing | S k => union (share k) (without (seen1 (S k)) (seen2 (S k))) end.

Definition seen_by_neither (k : nat) : region := complement (union (seen1 k) (seen2 k)).

Lemma in_share n k phi : has (share n) phi = true ->
  has (seen1 n) phi = true /\ (has (seen2 k) phi = true -> has (seen1 k) phi = true).
Proof.
  induction n as [| n IH]; [easy|].
  intros [[early rest]%IH | [first not_second]%has_without]%orb_true_iff.
  - eauto using samples_keep.
  - split; [easy|]. intros second. destruct (Nat.le_ge_cases k (S n)) as [order | order].
    + now rewrite (samples_keep p2 h k (S n) phi order second) in not_second.
    + now apply (samples_keep p1 h (S n)).
Qed.

Lemma out_of_share n k phi : (k <= n)%nat -> has (share n) phi = false ->
  has (seen1 k) phi = true -> has (seen2 k) phi = true.
Proof.
  induction 1 as [| n _ IH];
    [destruct k as [| k]; [easy|] | now intros [? _]%orb_false_iff; apply IH].
  intros [_ not_alone]%orb_false_iff first. apply not_false_is_true. intros not_second.
  now rewrite (proj2 (has_without _ _ _) (conj first not_second)) in not_alone.
Qed.

Lemma missed_shares n k : (k <= n)%nat ->
  measure (missed p1 h (share n) k) + measure (missed p2 h (complement (share n)) k) <=
  measure (seen_by_neither k).
Proof.
  intros order. rewrite <- (Rplus_0_r (measure (seen_by_neither k))), <- measure_nothing.
  apply measure_compare. intros phi _.
  pose proof (in_share n k phi). pose proof (out_of_share n k phi order). simpl.
  destruct (has (share n) phi), (has (seen1 k) phi), (has (seen2 k) phi); simpl; try lra;
    intuition discriminate.
Qed.

Hypothesis (path1 : is_path p1) (path2 : is_path p2) (h_small : 0 < h < 1).

Lemma shares_bound n K1 K2 :
  (forall phi, 0 < phi < 2 * PI -> has (seen1 n) phi = true \/ has (seen2 n) phi = true) ->
  certified 0 1 (measure (share n)) K1 -> certified 0 1 (2 * PI - measure (share n)) K2 ->
  (1 - h) * (K1 + K2) <= h * sum_below n (fun k => measure (seen_by_neither k)).
Proof.
  intros all_seen bound1 bound2. rewrite <- measure_complement in bound2.
  apply (target_bound p1 h path1 h_small _ _ _ _ n) in bound1; try lra.
  2: { intros phi _ Hphi. now destruct (in_share n n phi Hphi). }
  apply (target_bound p2 h path2 h_small _ _ _ _ n) in bound2; try lra.
  2: { intros phi [? | ?]%all_seen Hphi%negb_true_iff; [now apply (out_of_share n) | easy]. }
  pose proof (sums_compare n _ _ _ (fun k less => missed_shares n k (Nat.lt_le_incl _ _ less))).
  nra.
Qed.

End Shares.

Lemma either_share B c :
  (forall c, 0 <= c <= PI ->
     exists K1 K2, certified 0 1 c K1 /\ certified 0 1 (2 * PI - c) K2 /\ B <= K1 + K2) ->
  0 <= c <= 2 * PI ->
  exists K1 K2, certified 0 1 c K1 /\ certified 0 1 (2 * PI - c) K2 /\ B <= K1 + K2.
Proof.
  intros bounds Hc. destruct (Rle_dec c PI); [apply bounds; lra|].
  destruct (bounds (2 * PI - c)) as (K2 & K1 & bound2 & bound1 & ?); [lra|].
  replace (2 * PI - (2 * PI - c)) with c in bound1 by ring. exists K1, K2. repeat split; auto; lra.
Qed.

Theorem pair_average_bound : bounds_pair_average.
Proof.
  intros B average bounds (p1 & p2 & T & path1 & path2 & schedule & averaged).
  pose proof PI_RGT_0. apply fine_ticks. intros h Hh.
  destruct (averaged_is_bounded (2 * PI) T average) as (worst & ends); [lra | easy |].
  destruct (last_tick h worst) as (n & _ & after); [easy | |].
  { apply Rle_trans with (T 0); [apply schedule | apply ends]; lra. }
  assert (forall k phi, 0 < phi < 2 * PI -> T phi < INR (S k) * h ->
    has (seen (samples p1 h k)) phi = true \/ has (seen (samples p2 h k)) phi = true) as in_time.
  { intros k phi ? ?. destruct (schedule phi) as [? [? | ?]]; [lra | left | right];
      now apply samples_see with (T phi). }
  destruct (either_share B (measure (share p1 p2 h n)) bounds) as (K1 & K2 & bound1 & bound2 & ?).
  { pose proof (measure_nonneg (complement (share p1 p2 h n))) as rest.
    rewrite measure_complement in rest. split; [apply measure_nonneg | lra]. }
  apply Rle_trans with ((1 - h) * (K1 + K2)); [nra|].
  eapply Rle_trans; [apply (shares_bound p1 p2 h path1 path2 Hh n); auto|].
  { intros phi Hphi. apply in_time; [easy|]. specialize (ends phi). lra. }
  apply (late_angles_cost _ T); try easy; [lra | apply schedule |].
  intros k phi Hphi [unseen1 unseen2]%negb_true_iff%orb_false_iff. split; [lra|].
  apply Rnot_lt_le. intros [? | ?]%(in_time k phi Hphi); congruence.
Qed.
