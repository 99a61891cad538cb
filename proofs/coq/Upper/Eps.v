(* What each segment of an EPS path sees: Lemmas 2 and 4 of docs/method.md. *)
From Coq Require Import Reals Lra List.
From Shoreline Require Import Statement.
From Shoreline.Upper Require Import Plane Polyline Cover Segment Tangent.
Open Scope R_scope.

(* The point on the tangent at phi that lies t before the rim. *)
Definition vertex (phi t : R) : point := (cos phi + t * sin phi, sin phi - t * cos phi).

Fixpoint vertices (phi d : R) (ts : list R) : list point :=
  match ts with
  | nil => nil
  | t :: rest => vertex (phi + d) t :: vertices (phi + d) d rest
  end.

Lemma vertex_rotated phi t : vertex phi t = rotate phi (1, - t).
Proof. unfold vertex, rotate; simpl. f_equal; ring. Qed.

Lemma next_vertex_rotated phi d t : vertex (phi + d) t = rotate phi (vertex d t).
Proof. unfold vertex, rotate; simpl. rewrite cos_plus, sin_plus. f_equal; ring. Qed.

Lemma vertex_height d t y : height (vertex d t) y = height (1, - t) (y - d).
Proof. rewrite vertex_rotated, <- (height_rotate d (1, - t)). f_equal. ring. Qed.

Lemma vertex_sees_own_angle d t : height (vertex d t) d = 1.
Proof. rewrite vertex_height. replace (d - d) with 0 by ring. apply height_0. Qed.

(* The vertex (1, -t) is blind to the angles strictly between 0 and this one. *)
Definition blind_arc (t : R) : R := 2 * PI - 2 * atan t.

Lemma blind_arc_range t : 0 <= t -> PI < blind_arc t <= 2 * PI.
Proof.
  intro Ht. pose proof (atan_bound t). unfold blind_arc.
  destruct Ht as [Ht | <-]; [apply atan_increasing in Ht |]; rewrite atan_0 in *; lra.
Qed.

Lemma height_as_product t y :
  0 < cos (atan t) /\ (1 - height (1, - t) y) * cos (atan t) = 2 * (sin (y / 2) * sin (y / 2 + atan t)).
Proof.
  assert (Hcos : 0 < cos (atan t)) by (pose proof (atan_bound t); apply cos_gt_0; lra).
  split; [easy |]. rewrite <- (tan_atan t) at 1. replace y with (2 * (y / 2)) at 1 by field.
  unfold height, tan; simpl. rewrite cos_2a_sin, sin_2a, sin_plus. field. lra.
Qed.

Lemma blind_inside t y : 0 <= t -> 0 < y < blind_arc t -> height (1, - t) y < 1.
Proof.
  intros Ht Hy. apply blind_arc_range in Ht. unfold blind_arc in *.
  destruct (height_as_product t y).
  assert (0 < sin (y / 2) * sin (y / 2 + atan t)) by (apply Rmult_lt_0_compat; apply sin_gt_0; lra).
  nra.
Qed.

Lemma blind_end t : height (1, - t) (blind_arc t) = 1.
Proof.
  destruct (height_as_product t (blind_arc t)) as [Hcos H].
  replace (blind_arc t / 2 + atan t) with PI in H by (unfold blind_arc; field).
  rewrite sin_PI in H. nra.
Qed.

Lemma sees_behind t y : 0 <= t -> blind_arc t <= y <= 2 * PI -> 1 <= height (1, - t) y.
Proof.
  intros Ht Hy. apply blind_arc_range in Ht. unfold blind_arc in *.
  destruct (height_as_product t y).
  assert (0 <= sin (y / 2)) by (apply sin_ge_0; lra).
  assert (sin (y / 2 + atan t) <= 0) by (apply sin_le_0; lra).
  assert (sin (y / 2) * sin (y / 2 + atan t) <= 0) by nra. nra.
Qed.

Lemma first_vertex theta : 0 <= theta < PI / 2 -> vertex (2 * theta) (tan theta) = (1, tan theta).
Proof.
  intro. assert (0 < cos theta) by (apply cos_gt_0; lra). unfold vertex, tan. f_equal.
  - rewrite cos_2a_sin, sin_2a. field. lra.
  - rewrite cos_2a_cos, sin_2a. field. lra.
Qed.

Lemma first_length theta : 0 <= theta < PI / 2 -> distance (0, 0) (1, tan theta) = 1 / cos theta.
Proof.
  intro. assert (Hcos : 0 < cos theta) by (apply cos_gt_0; lra). apply Rinv_0_lt_compat in Hcos as Hinv.
  rewrite <- (sqrt_square (1 / cos theta)) by lra. unfold distance, tan; simpl. f_equal.
  pose proof (circle theta). field_simplify_eq; lra.
Qed.

Lemma first_move p theta worst :
  let B := (1, tan theta) in
  0 <= theta < PI / 2 -> moves p 0 (0, 0) B -> 0 + distance (0, 0) B <= worst ->
  covers p 0 (2 * theta) worst (crossing_integral 0 (0, 0) B 0 (2 * theta)).
Proof.
  intros B Htheta Hmoves Hworst.
  eapply covers_less; [apply (covers_by_crossing 0 (0, 0) B p 0 0 (2 * theta)) | ..]; try lra.
  - now rewrite !rotate_0.
  - intros y Hy. assert (Hcrossed : is_crossed (0, 0) B y).
    { assert (height (0, 0) y = 0) by (unfold height; simpl; ring).
      assert (1 <= height B y).
      { apply (sees_between B y (2 * theta)); simpl; try lra.
        unfold B. rewrite <- first_vertex, vertex_sees_own_angle; lra. }
      unfold is_crossed. rewrite along_heights. lra. }
    split; [easy |]. pose proof (crossing_time_range 0 _ _ _ Hcrossed). lra.
Qed.

Section Step.
(* The move from one vertex to the next, with angles measured from the first one's, phi. *)
Variables (p : R -> point) (s phi d t t' worst : R).
Let A : point := (1, - t).
Let B := vertex d t'.
Let arrival := s + distance A B.
Let rear := d + blind_arc t'.
Hypothesis Hmoves : moves p s (rotate phi A) (rotate phi B).
Hypotheses (Hs : 0 <= s) (Ht : 0 <= t) (Hd : 0 < d < PI).

Lemma forward_by_crossing y :
  1 < fst B -> 0 <= y <= d -> arrival <= worst \/ crossing_time s A B y <= worst ->
  covers p (phi + 0) (phi + y) worst (crossing_integral s A B 0 y).
Proof.
  intros HB Hy Hworst.
  assert (crossed : forall z, 0 <= z <= d -> is_crossed A B z).
  { intros z Hz. unfold is_crossed. rewrite along_heights.
    destruct (Req_dec z 0) as [-> | ?]; [rewrite !height_0; change (fst A) with 1; lra |].
    assert (height A z < 1) by (pose proof (blind_arc_range t Ht); apply blind_inside; lra).
    assert (1 <= height B z); [| lra].
    apply (sees_between B z d); try lra. unfold B. rewrite vertex_sees_own_angle. lra. }
  apply covers_by_crossing; try easy. intros z Hz. split; [apply crossed; lra |].
  apply Rle_trans with (crossing_time s A B y).
  - apply crossing_time_rises; try apply crossed; change (fst A) with 1; lra.
  - destruct (crossing_time_range s A B y); [apply crossed |]; unfold arrival in *; lra.
Qed.

Lemma forward_by_tangent y :
  fst B = 1 -> 0 <= y <= d -> arrival <= worst \/ tangent_time s t y <= worst ->
  covers p (phi + 0) (phi + y) worst (tangent_integral s t y).
Proof.
  intros HB Hy Hworst. assert (Hmeet : B = (1, tan (d / 2))).
  { apply injective_projections; [exact HB |].
    assert (Hsame : height B d = height (1, tan (d / 2)) d).
    { unfold B. rewrite vertex_sees_own_angle, tangents_meet; lra. }
    unfold height in Hsame. rewrite HB in Hsame. cbn [fst snd] in *.
    assert (0 < sin d) by (apply sin_gt_0; lra). nra. }
  unfold arrival in Hworst. rewrite Hmeet in Hmoves, Hworst.
  apply (covers_by_tangent p phi s t (tan (d / 2))); auto; try lra.
  - apply tan_gt_0; lra.
  - apply half_tan_rises; lra.
Qed.

(* A vertex far out looks back past the start, and sees the end of the arc. *)
Lemma vertex_sees_rear y : 0 <= t' -> rear <= y <= blind_arc t -> 1 <= height B y.
Proof.
  intros Ht' Hy. pose proof (blind_arc_range t Ht). unfold B, rear in *.
  rewrite vertex_height. apply sees_behind; lra.
Qed.

Lemma backward_at_once y :
  0 <= t' -> y <= blind_arc t -> arrival <= worst ->
  covers p (phi + rear) (phi + y) worst (arrival * Rabs (y - rear)).
Proof.
  intros Ht' Hy Hworst. pose proof (distance_nonneg A B).
  apply covers_at_once; unfold arrival in *; [lra |]. intros z Hz.
  rewrite <- (Rmult_1_l (distance A B)). apply move_sees; [easy | lra |].
  rewrite height_between. assert (1 <= height B z) by (apply vertex_sees_rear; lra). lra.
Qed.

Lemma backward_by_crossing y :
  0 <= t' -> rear <= y <= blind_arc t -> 0 < along A B y -> arrival <= worst ->
  covers p (phi + rear) (phi + y) worst (crossing_integral s A B rear y).
Proof.
  intros Ht' Hy Halong Hworst. apply covers_by_crossing; try easy. intros z Hz.
  assert (Hcrossed : is_crossed A B z).
  { assert (1 <= height B z) by (apply vertex_sees_rear; lra).
    destruct (Req_dec z (blind_arc t)) as [Hend | ?].
    - split; [| now replace z with y by lra]. split; [| easy]. rewrite Hend. right. apply blind_end.
    - pose proof (blind_arc_range t' Ht'). unfold is_crossed, rear in *. rewrite along_heights.
      assert (height A z < 1) by (apply blind_inside; lra). lra. }
  split; [easy |]. pose proof (crossing_time_range s A B z Hcrossed). unfold arrival in *. lra.
Qed.
End Step.
