(* Isbell's bound on the worst cost. At the weight 1, b is sin u up to PI/2 and 1 after it. So q is
   b itself, and the bound is exact. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement Ledger.Dual Ledger.Reserve Ledger.TheoremA.
Open Scope R_scope.

Definition b (u : R) : R := if Rle_dec u (PI / 2) then sin u else 1.
Definition B (u : R) : R := if Rle_dec u (PI / 2) then 1 - cos u else 1 + u - PI / 2.

Lemma b_rising u : u <= PI / 2 -> b u = sin u /\ B u = 1 - cos u.
Proof. unfold b, B. now destruct (Rle_dec u (PI / 2)). Qed.

Lemma b_level u : PI / 2 <= u -> b u = 1 /\ B u = 1 + u - PI / 2.
Proof.
  unfold b, B. destruct (Rle_dec u (PI / 2)); [|easy].
  intros. replace u with (PI / 2) by lra. rewrite sin_PI2, cos_PI2. lra.
Qed.

Lemma b_piecewise (P : R -> R -> R -> Prop) :
  (forall u, 0 <= u <= PI / 2 -> P u (sin u) (cos u)) -> (forall u, P u 1 0) ->
  piecewise b B P 0 (2 * PI).
Proof.
  intros rising level. apply (join_pieces _ _ _ _ (PI / 2)).
  - apply (one_piece _ _ _ _ _ sin cos (fun u => 1 - cos u)). intros u Hu.
    destruct (b_rising u); [lra|]. refine (conj _ (conj _ (conj _ (conj _ _)))); auto;
      auto_derive; auto; ring.
  - apply (one_piece _ _ _ _ _ (fun _ => 1) (fun _ => 0) (fun u => 1 + u - PI / 2)). intros u Hu.
    destruct (b_level u); [lra|]. refine (conj _ (conj _ (conj _ (conj _ _)))); auto;
      auto_derive; auto; ring.
Qed.

Lemma b_is_dual : is_dual 1 0 (2 * PI) b B.
Proof.
  pose proof PI_RGT_0. destruct (b_rising 0) as [b0 B0]; [lra|].
  rewrite sin_0 in b0. rewrite cos_0 in B0. repeat split; try lra.
  apply b_piecewise; unfold feasible, weight; intros u; [intros Hu | lra].
  split; [apply cos_ge_0; lra|]. pose proof (sin2_cos2 u). unfold Rsqr in *. lra.
Qed.

(* Where b is level, J' has the sign of 2 * sin theta - 1. *)
Lemma level_turns u : turns_at 1 0 (2 * PI) (PI / 6) 0 u 1 0.
Proof.
  intros theta _ [Hlow Hhigh]. pose proof PI_RGT_0.
  assert (0 < cos theta) by (apply cos_gt_0; lra).
  assert (0 <= sin theta) by (apply sin_ge_0; lra).
  assert (0 < (sin theta + 1) / cos theta ^ 2) by (apply Rdiv_lt_0_compat; nra).
  replace (J_slope 1 0 (2 * PI) theta 1 0)
    with (2 * (sin theta - sin (PI / 6)) * ((sin theta + 1) / cos theta ^ 2))
    by (unfold J_slope, weight; rewrite cos_2a_sin, sin_PI6; field; lra).
  split; intros side.
  - assert (sin theta < sin (PI / 6)) by (apply sin_increasing_1; lra). nra.
  - assert (sin (PI / 6) < sin theta) by (apply sin_increasing_1; lra). nra.
Qed.

Lemma J_at_best : J 1 0 (2 * PI) b B (PI / 6) = 1 + sqrt 3 + 7 * PI / 6.
Proof.
  pose proof PI_RGT_0. unfold J, first_segment, weight.
  destruct (b_level (2 * PI - 2 * (PI / 6))) as [-> ->]; [lra|].
  rewrite cos_PI6, tan_PI6. pose proof Rlt_sqrt3_0. pose proof (sqrt_sqrt 3 ltac:(lra)).
  apply (Rmult_eq_reg_r (sqrt 3)); [field_simplify|]; lra.
Qed.

Theorem isbell_certified : certified 1 0 (2 * PI) (1 + sqrt 3 + 7 * PI / 6).
Proof.
  pose proof PI_RGT_0.
  replace (1 + sqrt 3 + 7 * PI / 6) with (J 1 0 (2 * PI) b B (PI / 6) - 0 * (PI / 2))
    by (rewrite J_at_best; ring).
  apply certify_by_turn; [exact b_is_dual | split; lra | lra |].
  apply b_piecewise; [|exact level_turns].
  (* b rises only where theta would be past PI/2. *)
  intros u Hu theta -> [_ Htheta]. lra.
Qed.

Theorem worst_at_least : one_agent_worst.
Proof.
  intros worst. pose proof PI_RGT_0. apply worst_bound; [lra | exact isbell_certified].
Qed.
