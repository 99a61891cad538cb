(* Isbell's path: out to (1, tan (pi / 6)), back along a tangent, round the rim from pi / 3 to
   3 * pi / 2, and along the tangent there to (1, -1). *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement Upper.Plane Upper.Polyline Upper.Eps.
Open Scope R_scope.

(* These two pass the rim point at phi at the time s. *)
Definition on_tangent (phi s t : R) : point := vertex phi (s - t).
Definition on_rim (phi s t : R) : point := vertex (phi + (t - s)) 0.

Lemma on_tangent_within_speed phi s : within_speed (on_tangent phi s).
Proof.
  intros a b. unfold on_tangent. rewrite !vertex_rotated, distance_rotate.
  apply distance_at_most. simpl. lra.
Qed.

Lemma sin_squared_le x : sin x * sin x <= x * x.
Proof.
  assert (positive : forall y, 0 < y -> sin y * sin y <= y * y).
  { intros y Hy. pose proof (sin_lt_x y Hy). pose proof (SIN_bound y). pose proof PI2_1.
    destruct (Rle_dec y PI); [assert (0 <= sin y) by (apply sin_ge_0; lra) |]; nra. }
  destruct (Rtotal_order x 0) as [H | [-> | H]]; [| rewrite sin_0; lra | auto].
  specialize (positive (- x)). rewrite sin_neg in positive. lra.
Qed.

Lemma on_rim_within_speed phi s : within_speed (on_rim phi s).
Proof.
  intros a b. unfold on_rim. replace (phi + (b - s)) with (phi + (a - s) + 2 * ((b - a) / 2)) by field.
  rewrite (vertex_rotated (phi + (a - s))), (next_vertex_rotated (phi + (a - s))), distance_rotate.
  apply distance_at_most. cbn [vertex fst snd].
  pose proof (sin_squared_le ((b - a) / 2)). pose proof (cos_2a_sin ((b - a) / 2)).
  pose proof (circle (2 * ((b - a) / 2))). lra.
Qed.

Section Isbell.
Let r := tan (PI / 6).
Let leaves_rim := 3 * r + 7 * PI / 6.
Let first := line 0 (0, 0) (1, r).
Let last := switch leaves_rim (on_rim (PI / 3) (3 * r)) (on_tangent (3 * PI / 2) leaves_rim).
Let later := switch (3 * r) (on_tangent (PI / 3) (3 * r)) last.
Let isbell := switch (2 * r) first later.

Lemma r_facts : 0 < r /\ 3 * r = sqrt 3 /\ 3 * (r * r) = 1 /\ vertex (PI / 3) r = (1, r).
Proof.
  pose proof PI_RGT_0. pose proof Rlt_sqrt3_0. assert (sqrt 3 * sqrt 3 = 3) by (apply sqrt_sqrt; lra).
  assert (r * sqrt 3 = 1) by (unfold r; rewrite tan_PI6; field; lra).
  assert (3 * r = sqrt 3) by nra. repeat split; try nra.
  replace (PI / 3) with (2 * (PI / 6)) by field. apply first_vertex. lra.
Qed.

Lemma at_first_corner : first (2 * r) = (1, r) /\ later (2 * r) = (1, r).
Proof.
  destruct r_facts as (Hr & _ & Hsquare & Hvertex). split.
  - replace (2 * r) with (0 + 1 * distance (0, 0) (1, r)).
    + unfold first. rewrite line_at. unfold between; simpl. f_equal; ring.
    + rewrite Rplus_0_l, Rmult_1_l. apply sqrt_lem_1; simpl; lra.
  - unfold later, switch, on_tangent. destruct Rlt_dec; [| lra]. rewrite <- Hvertex. f_equal. ring.
Qed.

Lemma tangent_meets_rim : on_rim (PI / 3) (3 * r) leaves_rim = on_tangent (3 * PI / 2) leaves_rim leaves_rim.
Proof. unfold on_rim, on_tangent, leaves_rim. f_equal; field. Qed.

Lemma isbell_is_path : is_path isbell.
Proof.
  destruct r_facts as (Hr & _), at_first_corner as [Hfirst Hlater]. pose proof PI_RGT_0. split.
  - unfold isbell. rewrite switch_before by (congruence || lra).
    unfold first, line, between, Rdiv; simpl. f_equal; ring.
  - apply switch_within_speed; [apply line_within_speed | | congruence].
    apply switch_within_speed; [apply on_tangent_within_speed | |].
    + apply switch_within_speed;
        [apply on_rim_within_speed | apply on_tangent_within_speed | apply tangent_meets_rim].
    + unfold last. rewrite switch_before by (apply tangent_meets_rim || (unfold leaves_rim; lra)).
      unfold on_tangent, on_rim. f_equal; ring.
Qed.

Theorem isbell_worst : possible_worst (2 * PI) (1 + sqrt 3 + 7 * PI / 6).
Proof.
  destruct r_facts as (Hr & <- & _ & Hvertex). pose proof PI_RGT_0.
  assert (Hleaves : leaves_rim = 3 * r + 7 * PI / 6) by reflexivity.
  exists isbell, (fun phi => if Rle_dec phi (PI / 3) then 2 * r
                  else if Rle_dec phi (3 * PI / 2) then 3 * r + (phi - PI / 3) else leaves_rim + 1).
  split; [exact isbell_is_path |]. split; intros phi Hphi; [| repeat destruct Rle_dec; lra].
  change (sees ?X phi) with (1 <= height X phi). unfold isbell.
  repeat destruct Rle_dec; (split; [lra |]); rewrite switch_after by lra.
  - rewrite (proj2 at_first_corner). apply (sees_between _ phi (PI / 3)); simpl; try lra.
    rewrite <- Hvertex, vertex_sees_own_angle. lra.
  - unfold later, last. rewrite switch_after, switch_before by (apply tangent_meets_rim || lra).
    replace (on_rim _ _ _) with (vertex phi 0) by (unfold on_rim; f_equal; ring).
    rewrite vertex_sees_own_angle. lra.
  - unfold later, last. rewrite !switch_after by lra. replace (on_tangent _ _ _) with (1, Ropp 1).
    + apply sees_behind; [| unfold blind_arc; rewrite atan_1]; lra.
    + unfold on_tangent, vertex. replace (3 * PI / 2) with (3 * (PI / 2)) by field.
      rewrite cos_3PI2, sin_3PI2. f_equal; ring.
Qed.
End Isbell.
