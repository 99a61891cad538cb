(* While the agent's arc is all that has been seen, the reserve pays for its growth. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline.Ledger Require Import Dual Trig Piecewise Reserve Potential.
Open Scope R_scope.

Section Central.
Context {given : hypotheses}.

(* The reserve, held still once the arc is as long as c. *)
Definition r_ext (a : R) : R := r (Rmin a (c / 2)).

Lemma held_in_range a : 0 <= a < PI / 2 -> half_width_in_range c (Rmin a (c / 2)).
Proof. pose proof c_nonneg. unfold half_width_in_range, Rmin. destruct Rle_dec; lra. Qed.

Lemma r_ext_above_K a : 0 <= a < PI / 2 -> K <= r_ext a.
Proof. intros. now apply r_is_reserve, held_in_range. Qed.

Lemma r_ext_steps a b : 0 <= a <= b -> b < PI / 2 ->
  r_ext b <= r_ext a /\
  r_ext b - r_ext a <= J lambda mu c q Q (Rmin b (c / 2)) - J lambda mu c q Q (Rmin a (c / 2)).
Proof. intros. apply r_is_reserve; (apply held_in_range || apply Rle_min_compat_r); lra. Qed.

Lemma J_held a :
  J lambda mu c q Q (Rmin a (c / 2)) =
  first_segment lambda mu c (Rmin a (c / 2)) + potential (c - 2 * a) (tan a).
Proof.
  unfold J, Rmin. destruct Rle_dec.
  - unfold potential, q_ext, Q_ext. rewrite Rmax_left; lra.
  - replace (c - 2 * (c / 2)) with 0 by lra. rewrite potential_zero by lra.
    destruct q_is_dual as (-> & -> & _). ring.
Qed.

Lemma first_segment_grows a b : 0 <= a <= b -> b < PI / 2 ->
  first_segment lambda mu c b - first_segment lambda mu c a <= w (c - 2 * a) * (/ cos b - / cos a).
Proof.
  intros Ha Hb. set (start := w (c - 2 * a)).
  enough (start * / cos a - first_segment lambda mu c a <=
          start * / cos b - first_segment lambda mu c b) by lra.
  apply (rises_by_slope (fun x => start * / cos x - first_segment lambda mu c x)
    (fun x => start * (sin x / cos x ^ 2) - weight lambda mu (c - 2 * x) * sin x / cos x ^ 2));
    [easy | |]; intros x Hx; (destruct (acute_signs x); [lra|]).
  - apply @is_derive_minus; [auto_derive; [|field] | apply first_segment_derive]; lra.
  - assert (0 <= sin x / cos x ^ 2) by (apply quotient_nonneg; nra).
    enough (weight lambda mu (c - 2 * x) <= start) by nra.
    pose proof (Rmax_l (c - 2 * a) 0). pose proof mu_nonneg. unfold start, w, weight. nra.
Qed.

Lemma central_gains a b : 0 <= a <= b -> b < PI / 2 ->
  r_ext b - potential (c - 2 * b) (tan b) <=
  r_ext a - potential (c - 2 * a) (tan a) + w (c - 2 * a) * (/ cos b - / cos a).
Proof.
  intros Ha Hb. destruct (r_ext_steps a b Ha Hb) as [_ falls]. rewrite !J_held in falls.
  pose proof (w_nonneg (c - 2 * a)). pose proof (secant_rises a b Ha Hb).
  unfold Rmin in falls. do 2 destruct Rle_dec; try lra.
  - pose proof (first_segment_grows a b Ha Hb). lra.
  - assert (/ cos (c / 2) <= / cos b) by (apply secant_rises; lra).
    pose proof (first_segment_grows a (c / 2)). nra.
  - nra.
Qed.

Lemma r_ext_start : r_ext 0 <= w c + potential c 0.
Proof.
  pose proof c_nonneg. unfold r_ext. rewrite Rmin_left by lra.
  apply (Rle_trans _ _ _ (proj1 r_is_reserve)).
  unfold J, first_segment, potential, w, Q_ext. rewrite Rmax_left, sin_0, cos_0, tan_0 by easy.
  replace ((1 + 0) / (1 - 0)) with 1 by field. replace (c - 2 * 0) with c by ring.
  rewrite ln_1. lra.
Qed.

End Central.
