(* The sign of J' at the weight w(u) = u, as in Lemma 3 of docs/method-lower-bounds.md.

   Write (q', q) = u * rho * (cos psi, sin psi). If rho = 1, as it is for b, then J' has the sign of
   the imbalance 3 * theta + psi - PI. A shortfall in rho only raises J', and by little. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Ledger.Dual.
Open Scope R_scope.

Section Slope.
Variables (c theta rho psi : R).
Let u := c - 2 * theta.
Let slope := J_slope 0 1 c theta (u * (rho * sin psi)) (u * (rho * cos psi)).

Hypothesis in_range : half_width_in_range c theta.
Hypothesis rho_range : 0 <= rho <= 1.
Hypothesis psi_range : 0 <= psi <= PI / 2.

Let tilt := - 2 * cos ((3 * theta + psi) / 2) * sin ((theta + psi) / 2).

Lemma slope_polar : slope * cos theta ^ 2 = u * ((1 - rho) * sin theta + rho * tilt).
Proof.
  destruct in_range. assert (0 < cos theta) by (apply cos_gt_0; lra).
  replace tilt with (sin theta - sin (2 * theta + psi)).
  - unfold slope, J_slope, weight, u. rewrite sin_plus. field. lra.
  - rewrite form4. replace ((theta - (2 * theta + psi)) / 2) with (- ((theta + psi) / 2)) by field.
    replace (theta + (2 * theta + psi)) with (3 * theta + psi) by ring.
    rewrite sin_neg. unfold tilt. ring.
Qed.

Lemma slope_after_balance : PI <= 3 * theta + psi -> 0 <= slope.
Proof.
  intros imbalance. destruct in_range.
  assert (0 < cos theta) by (apply cos_gt_0; lra).
  assert (0 <= sin theta) by (apply sin_ge_0; lra).
  assert (0 <= sin ((theta + psi) / 2)) by (apply sin_ge_0; lra).
  assert (cos ((3 * theta + psi) / 2) <= 0) by (apply cos_le_0; lra).
  assert (0 <= tilt) by (unfold tilt; nra).
  apply (Rmult_le_reg_r (cos theta ^ 2)); [nra|].
  rewrite slope_polar, Rmult_0_l. apply Rmult_le_pos; [unfold u; lra | nra].
Qed.

(* The 4 is sec^2 at PI/3, which theta cannot pass here. *)
Lemma slope_before_balance : 3 * theta + psi <= PI -> slope <= 4 * (u * (1 - rho)).
Proof.
  intros imbalance. destruct in_range.
  assert (1 / 2 <= cos theta) by (rewrite <- cos_PI3; apply cos_decr_1; lra).
  assert (0 <= sin ((theta + psi) / 2)) by (apply sin_ge_0; lra).
  assert (0 <= cos ((3 * theta + psi) / 2)) by (apply cos_ge_0; lra).
  assert (tilt <= 0) by (unfold tilt; nra).
  assert (small : slope * cos theta ^ 2 <= u * (1 - rho)).
  { rewrite slope_polar. apply Rmult_le_compat_l; [unfold u; lra|].
    pose proof (SIN_bound theta). nra. }
  assert (0 <= u * (1 - rho)) by (unfold u; nra).
  assert (1 / 4 <= cos theta ^ 2) by nra.
  destruct (Rle_dec slope 0); nra.
Qed.

End Slope.
