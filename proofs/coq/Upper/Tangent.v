(* The cost of a segment that runs along the tangent at the angle 0, from (1, -t) to (1, b).
   The formula for other segments would take the logarithm of 0. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement Upper.Plane Upper.Polyline Upper.Cover.
Open Scope R_scope.

Definition tangent_time (s t y : R) : R := s + t + tan (y / 2).
Definition tangent_integral (s t y : R) : R := (s + t) * y - 2 * ln (cos (y / 2)).

Lemma half_cos_pos y : 0 <= y < PI -> 0 < cos (y / 2).
Proof. intro. apply cos_gt_0; lra. Qed.

Lemma half_tan_rises y z : 0 <= y <= z -> z < PI -> 0 <= tan (y / 2) <= tan (z / 2).
Proof.
  intros Hy Hz.
  assert (rises : forall a b, 0 <= a <= b -> b < PI / 2 -> tan a <= tan b).
  { intros a b [? [? | ->]] ?; [left; apply tan_increasing |]; lra. }
  rewrite <- tan_0 at 1. split; apply rises; lra.
Qed.

(* The tangents at 0 and at y meet in (1, tan (y / 2)). *)
Lemma tangents_meet y : 0 <= y < PI -> height (1, tan (y / 2)) y = 1.
Proof.
  intro Hy. apply half_cos_pos in Hy. replace y with (2 * (y / 2)) at 2 by field.
  unfold height, tan; simpl. rewrite cos_2a_sin, sin_2a. field. lra.
Qed.

Lemma covers_by_tangent p phi s t b y worst :
  moves p s (rotate phi (1, - t)) (rotate phi (1, b)) -> 0 <= s -> 0 <= t -> 0 < b ->
  0 <= y < PI -> tan (y / 2) <= b ->
  s + distance (1, - t) (1, b) <= worst \/ tangent_time s t y <= worst ->
  covers p (phi + 0) (phi + y) worst (tangent_integral s t y).
Proof.
  intros Hmoves Hs Ht Hb Hy Hreach Hworst.
  assert (Hlength : distance (1, - t) (1, b) = t + b).
  { rewrite <- (sqrt_square (t + b)) by lra. unfold distance; simpl. f_equal. ring. }
  replace (tangent_integral s t y) with (tangent_integral s t y - tangent_integral s t 0).
  2: { unfold tangent_integral, Rdiv. rewrite Rmult_0_l, cos_0, ln_1. ring. }
  apply (covers_by_primitive p phi 0 y worst (tangent_time s t)); [lra |]. intros z Hz.
  assert (Hcos : 0 < cos (z / 2)) by (apply half_cos_pos; lra).
  destruct (half_tan_rises z y) as [Hlow Hhigh]; try lra.
  unfold tangent_time, tangent_integral in *. split; [| split; [| split]].
  - unfold tan, Rdiv in *. auto_derive; [easy | field; lra].
  - unfold tan, Rdiv in *. auto_derive. lra.
  - lra.
  - set (u := (t + tan (z / 2)) / (t + b)).
    assert (Hu : u * (t + b) = t + tan (z / 2)) by (unfold u; field; lra).
    rewrite Rplus_assoc, <- Hu, <- Hlength. apply move_sees; [easy | split; nra |].
    replace (between (1, - t) (1, b) u) with (1, tan (z / 2)).
    + rewrite tangents_meet; lra.
    + unfold between; simpl. f_equal; lra.
Qed.
