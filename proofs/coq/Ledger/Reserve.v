(* The slope of J, and the reserve that comes from its change of sign. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline.Ledger Require Import Dual Trig Piecewise.
Open Scope R_scope.

Section Slope.
Variables (lambda mu c : R) (q Q : R -> R).
Notation J := (J lambda mu c q Q).
Notation J_slope := (J_slope lambda mu c).

Lemma first_segment_derive x : 0 <= x < PI / 2 ->
  is_derive (first_segment lambda mu c) x (weight lambda mu (c - 2 * x) * sin x / cos x ^ 2).
Proof.
  intros Hx. destruct (acute_signs x Hx). unfold first_segment, weight. auto_derive.
  - repeat split; try lra. apply Rdiv_lt_0_compat; lra.
  - field [(sin_squared x)]. lra.
Qed.

Lemma J_by_slope sign m (P : R -> R -> R -> Prop) x y :
  0 <= x <= y -> y < PI / 2 -> piecewise q Q P (c - 2 * y) (c - 2 * x) ->
  (forall z value slope, x < z < y -> P (c - 2 * z) value slope ->
     m <= sign * J_slope z value slope) ->
  m * (y - x) <= sign * (J y - J x).
Proof.
  intros Hx Hy pieces bound.
  pose proof (piecewise_rises q Q P c 2 sign
    (fun z => sign * first_segment lambda mu c z - m * z) (fun z => sign * tan z)
    (fun z => sign * (weight lambda mu (c - 2 * z) * sin z / cos z ^ 2) - m * 1)
    (fun z => sign * / cos z ^ 2) Rlt_0_2 _ _ x y pieces) as rises.
  cbv beta in rises. unfold Dual.J.
  apply Rminus_le.
  eapply Rle_trans; [| apply Rle_minus, rises]; try lra.
  - intros z Hz. destruct (acute_signs z); [lra|].
    split; [| now apply is_derive_scal, tan_derive].
    apply @is_derive_minus; apply is_derive_scal;
      [apply first_segment_derive; lra | apply @is_derive_id].
  - intros z Hz slope value HP. destruct (acute_signs z); [lra|].
    apply (bound z _ _ Hz), Rle_ge, Rge_minus, Rge_le in HP. subst value.
    apply (Rle_trans _ _ _ HP), Req_le. unfold Dual.J_slope, tan.
    rewrite sin_2a, cos_2a_cos. field. lra.
Qed.

Variables (best error : R).
Hypothesis turn : piecewise q Q (turns_at lambda mu c best error) 0 c.

Lemma before_turn x y : 0 <= x <= y -> y <= best -> half_width_in_range c y ->
  J y - J x <= error * (y - x).
Proof.
  intros Hx Hy [? ?]. enough (- error * (y - x) <= -1 * (J y - J x)) by lra.
  apply (J_by_slope _ _ (turns_at lambda mu c best error)); try lra.
  - apply (piecewise_restrict _ _ _ _ _ _ _ turn); lra.
  - intros z value slope Hz turns. destruct (turns z) as [falls _]; [easy | split; lra |]. lra.
Qed.

Lemma after_turn x y : 0 <= x <= y -> best <= x -> half_width_in_range c y ->
  - error * (y - x) <= J y - J x.
Proof.
  intros Hx Hy [? ?]. rewrite <- (Rmult_1_l (J y - J x)).
  apply (J_by_slope _ _ (turns_at lambda mu c best error)); try lra.
  - apply (piecewise_restrict _ _ _ _ _ _ _ turn); lra.
  - intros z value slope Hz turns. destruct (turns z) as [_ rises]; [easy | split; lra |]. lra.
Qed.

Lemma reserve_by_turn : half_width_in_range c best -> 0 <= error ->
  is_reserve lambda mu c q Q (J best - error * (PI / 2)) (fun x => J (Rmin x best) - error * x).
Proof.
  intros Hbest Herror. pose proof Hbest as [? ?]. split; [|split].
  - rewrite Rmin_left; lra.
  - intros x [? ?]. unfold Rmin. destruct Rle_dec; [|nra].
    assert (J best - J x <= error * (best - x)) by (apply before_turn; auto; lra). nra.
  - intros x y [? ?] Hy Hxy. unfold Rmin. do 2 destruct Rle_dec; try lra.
    + assert (J y - J x <= error * (y - x)) by (apply before_turn; auto; lra). nra.
    + assert (J best - J x <= error * (best - x)) by (apply before_turn; auto; lra).
      assert (- error * (y - best) <= J y - J best) by (apply after_turn; auto; lra). nra.
    + assert (- error * (y - x) <= J y - J x) by (apply after_turn; auto; lra). nra.
Qed.

End Slope.

Theorem certify_by_turn : turn_certifies.
Proof.
  intros lambda mu c q Q best error dual Hbest Herror turn.
  eexists c, q, Q, _. split; [destruct Hbest; lra|]. eauto using reserve_by_turn.
Qed.
