(* The cost of one segment: Lemma 3 of docs/method.md. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement Upper.Plane Upper.Polyline Upper.Cover.
Open Scope R_scope.

Section Segment.
(* The agent leaves A for B at the time s. *)
Variables (s : R) (A B : point).
Let dx := fst B - fst A.
Let dy := snd B - snd A.
Let length := distance A B.

(* The parts of the move along the direction y, and across it. *)
Definition along (y : R) : R := dx * cos y + dy * sin y.
Definition across (y : R) : R := dy * cos y - dx * sin y.

(* The share of the move after which the agent crosses the tangent at y, and the time. *)
Definition crossing_share (y : R) : R := (1 - height A y) / along y.
Definition crossing_time (y : R) : R := s + crossing_share y * length.

(* A in coordinates whose first axis points along the move. *)
Let a := (fst A * dx + snd A * dy) / length.
Let h := (snd A * dx - fst A * dy) / length.

Let primitive (y : R) : R := (s - a) * y - ln (length + across y) + (h + 1) * ln (along y).

(* primitive y - primitive x, with two logarithms to compute and not four. *)
Definition crossing_integral (x y : R) : R :=
  (s - a) * (y - x) + ln ((length + across x) / (length + across y)) +
  (h + 1) * ln (along y / along x).

Lemma along_heights y : along y = height B y - height A y.
Proof. unfold along, height, dx, dy. ring. Qed.

Lemma parts_squared y : along y * along y + across y * across y = length * length.
Proof.
  unfold length. rewrite distance_squared, <- (Rmult_1_r (_ ^ 2 + _)), <- (circle y).
  unfold along, across, dx, dy. ring.
Qed.

Lemma logarithms_defined y : 0 < along y -> 0 < length /\ 0 < length + across y.
Proof.
  intro H. pose proof (parts_squared y). assert (0 <= length) by apply distance_nonneg.
  assert (across y * across y < length * length) by nra. split; nra.
Qed.

Lemma primitive_derives y : 0 < along y -> is_derive primitive y (crossing_time y).
Proof.
  intro H. destruct (logarithms_defined y H) as [Hlength Hsum].
  replace (crossing_time y) with (s - a + along y / (length + across y) + (h + 1) * across y / along y).
  { unfold primitive, along, across in *. auto_derive; [repeat split; lra | field; lra]. }
  assert (Hheight : height A y = (a * along y - h * across y) / length).
  { apply Rmult_eq_reg_r with (length * length); [| nra].
    unfold length at 1 2. rewrite distance_squared. unfold height, a, h, along, across, dx, dy.
    field. lra. }
  replace (along y / (length + across y)) with ((length - across y) / along y).
  - unfold crossing_time, crossing_share. rewrite Hheight. field. lra.
  - pose proof (parts_squared y). field_simplify_eq; lra.
Qed.

Definition is_crossed (y : R) : Prop := height A y <= 1 <= height B y /\ 0 < along y.

Lemma crossing_height y : 0 < along y -> height (between A B (crossing_share y)) y = 1.
Proof. intro. rewrite height_between, <- along_heights. unfold crossing_share. field. lra. Qed.

Lemma crossing_share_range y : is_crossed y -> 0 <= crossing_share y <= 1.
Proof.
  intros [Hheights H]. pose proof (crossing_height y H) as Hone.
  rewrite height_between in Hone. rewrite along_heights in H. split; nra.
Qed.

Lemma crossing_time_range y : is_crossed y -> s <= crossing_time y <= s + length.
Proof.
  intro H. apply crossing_share_range in H. assert (0 <= length) by apply distance_nonneg.
  unfold crossing_time. split; nra.
Qed.

(* If both ends see the angle 0, the agent sees the angles from there on in their order. *)
Lemma crossing_time_rises y z :
  1 <= fst A -> 1 <= fst B -> 0 <= y <= z -> z < PI -> is_crossed y -> is_crossed z ->
  crossing_time y <= crossing_time z.
Proof.
  intros HA HB Hy Hz [_ Halong] Hcrossed. pose proof (crossing_share_range z Hcrossed).
  assert (Hseen : height (between A B (crossing_share y)) y <= height (between A B (crossing_share z)) y).
  { rewrite crossing_height by easy. apply (sees_between _ y z); auto; [simpl; nra |].
    rewrite crossing_height; [lra | apply Hcrossed]. }
  rewrite !height_between, <- along_heights in Hseen.
  apply Rplus_le_compat_l, Rmult_le_compat_r; [apply distance_nonneg | nra].
Qed.

Lemma covers_by_crossing p phi x y worst :
  moves p s (rotate phi A) (rotate phi B) -> 0 <= s -> x <= y ->
  (forall z, x <= z <= y -> is_crossed z /\ crossing_time z <= worst) ->
  covers p (phi + x) (phi + y) worst (crossing_integral x y).
Proof.
  intros Hmoves Hs Hxy H.
  assert (Halong : forall z, x <= z <= y -> 0 < along z) by (intros; now apply H).
  replace (crossing_integral x y) with (primitive y - primitive x).
  2: { unfold crossing_integral, primitive.
       rewrite !ln_div; [ring | ..]; try apply logarithms_defined; apply Halong; lra. }
  apply (covers_by_primitive p phi x y worst crossing_time); [easy |].
  intros z Hz. destruct (H z Hz) as [Hcrossed Hworst]. specialize (Halong z Hz).
  split; [now apply primitive_derives |]. split; [| split].
  - unfold crossing_time, crossing_share, height, along in *. auto_derive. lra.
  - pose proof (crossing_time_range z Hcrossed). lra.
  - apply move_sees; [easy | now apply crossing_share_range |]. rewrite crossing_height; lra.
Qed.
End Segment.
