(* Sums over the times h, 2h, 3h, ..., and how they bound the costs of a schedule. *)
From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Trig Region.
Open Scope R_scope.

Fixpoint sum_below (n : nat) (f : nat -> R) : R :=
  match n with O => 0 | S k => sum_below k f + f k end.

Lemma sums_compare n f g total : (forall k, (k < n)%nat -> f k + g k <= total k) ->
  sum_below n f + sum_below n g <= sum_below n total.
Proof.
  induction n as [| n IH]; intros terms; simpl; [lra|].
  specialize (IH ltac:(auto)). specialize (terms n ltac:(auto)). lra.
Qed.

Lemma ticks_before h t n (late : nat -> bool) :
  0 < h -> 0 <= t -> (forall k, late k = true -> INR (S k) * h <= t) ->
  h * sum_below n (fun k => bit (late k)) <= t.
Proof.
  intros Hh Ht before.
  enough (sum_below n (fun k => bit (late k)) <= INR n /\
          h * sum_below n (fun k => bit (late k)) <= t) by easy.
  induction n as [| n [count IH]]; [simpl; lra|]. specialize (before n). rewrite S_INR in *. simpl.
  destruct (late n); simpl; [specialize (before eq_refl)|]; nra.
Qed.

Lemma late_angles_cost c T average h n (late : nat -> region) :
  0 <= c <= 2 * PI -> 0 < h -> has_average c T average ->
  (forall phi, 0 <= phi <= c -> 0 <= T phi) ->
  (forall k phi, 0 < phi < 2 * PI -> has (late k) phi = true ->
     phi <= c /\ INR (S k) * h <= T phi) ->
  h * sum_below n (fun k => measure (late k)) <= c * average.
Proof.
  intros Hc Hh integral nonneg is_late.
  apply (is_RInt_le (fun phi => h * sum_below n (fun k => bit (has (late k) phi))) T 0 c); try easy.
  - apply @is_RInt_scal. induction n as [| n IH]; simpl.
    + rewrite <- (Rmult_0_r (c - 0)) at 2. apply @is_RInt_const.
    + apply @is_RInt_plus; [easy|]. apply integral_within; [easy | apply is_late].
  - intros phi Hphi. apply ticks_before; [easy | apply nonneg; lra |]. intros k. apply is_late. lra.
Qed.

Lemma last_tick h t : 0 < h -> 0 <= t -> exists n, INR n * h <= t < INR (S n) * h.
Proof.
  intros Hh Ht. destruct (nfloor_ex (t / h)) as (n & low & high); [now apply quotient_nonneg|].
  exists n. rewrite S_INR. split; [now apply Rle_div_r | now apply Rlt_div_l].
Qed.

Lemma averaged_is_bounded c T average : 0 <= c -> has_average c T average ->
  exists worst, ends_by c T worst.
Proof.
  intros Hc integral. destruct (ex_RInt_ub T 0 c) as (worst & bound); [eexists; exact integral|].
  rewrite Rmin_left, Rmax_right in bound by easy.
  exists worst. intros phi Hphi. exact (Rle_trans _ _ _ (Rle_abs _) (bound phi Hphi)).
Qed.

Lemma fine_ticks K cost : (forall h, 0 < h < 1 -> (1 - h) * K <= cost) -> K <= cost.
Proof.
  intros bound. pose proof (bound (/ 2) ltac:(lra)). apply Rnot_lt_le. intros above.
  specialize (bound ((K - cost) / (4 * K))).
  assert (0 < K) by lra. assert ((K - cost) / (4 * K) * K = (K - cost) / 4) by (field; lra).
  specialize (bound ltac:(nra)). lra.
Qed.
