(* Every polyline is a path. *)
From Coq Require Import Reals Lra List.
From Shoreline Require Import Statement Upper.Plane.
Open Scope R_scope.

Definition within_speed (p : R -> point) : Prop :=
  forall s t, distance (p s) (p t) <= Rabs (s - t).

(* p up to the time s, and then q. *)
Definition switch (s : R) (p q : R -> point) (t : R) : point := if Rlt_dec t s then p t else q t.

Lemma switch_before s p q t : p s = q s -> t <= s -> switch s p q t = p t.
Proof.
  intros H Ht. unfold switch. destruct Rlt_dec; [reflexivity |]. now replace t with s by lra.
Qed.

Lemma switch_after s p q t : s <= t -> switch s p q t = q t.
Proof. intro. unfold switch. destruct Rlt_dec; [lra | reflexivity]. Qed.

Lemma switch_within_speed s p q :
  within_speed p -> within_speed q -> p s = q s -> within_speed (switch s p q).
Proof.
  intros Hp Hq Hs.
  assert (across : forall a b, a < s <= b -> distance (p a) (q b) <= Rabs (a - b)).
  { intros a b H. pose proof (distance_triangle (p a) (p s) (q b)) as Htriangle.
    specialize (Hp a s). specialize (Hq s b). rewrite <- Hs in Hq.
    rewrite Rabs_left1 in * by lra. lra. }
  intros a b. unfold switch. destruct (Rlt_dec a s), (Rlt_dec b s); auto.
  - apply across. lra.
  - rewrite distance_sym, Rabs_minus_sym. apply across. lra.
Qed.

(* The line that passes A at the time s, towards B at full speed. *)
Definition line (s : R) (A B : point) (t : R) : point := between A B ((t - s) / distance A B).

Lemma same_point A B : distance A B = 0 -> B = A.
Proof.
  intro H. pose proof (distance_squared A B) as Hsquare. rewrite H, <- !Rsqr_pow2 in Hsquare.
  destruct (Rplus_sqr_eq_0 (fst B - fst A) (snd B - snd A)); [lra |].
  apply injective_projections; lra.
Qed.

Lemma line_at s A B u : line s A B (s + u * distance A B) = between A B u.
Proof.
  unfold line. destruct (Req_dec (distance A B) 0) as [H | H].
  - rewrite (same_point A B H). unfold between. f_equal; ring.
  - f_equal. now field.
Qed.

Lemma line_within_speed s A B : within_speed (line s A B).
Proof.
  intros a b. apply distance_at_most. unfold line, between; cbn [fst snd].
  destruct (Req_dec (distance A B) 0) as [H | H].
  - rewrite (same_point A B H). pose proof (pow2_ge_0 (a - b)). lra.
  - right. transitivity (((a - b) / distance A B) ^ 2 * (distance A B * distance A B)).
    + rewrite distance_squared. now field.
    + now field.
Qed.

Definition moves (p : R -> point) (s : R) (A B : point) : Prop :=
  forall u, 0 <= u <= 1 -> p (s + u * distance A B) = between A B u.

(* From A at the time s, p visits the points in turn. *)
Fixpoint follows (p : R -> point) (s : R) (A : point) (points : list point) : Prop :=
  match points with
  | nil => True
  | B :: rest => moves p s A B /\ follows p (s + distance A B) B rest
  end.

Lemma follower_exists points : forall s A, exists p, within_speed p /\ p s = A /\
  forall q, (forall t, s <= t -> q t = p t) -> follows q s A points.
Proof.
  assert (start : forall s A B, line s A B s = A).
  { intros s [x y] B. unfold line, between, Rdiv; simpl. f_equal; ring. }
  induction points as [| B rest IH]; intros s A.
  { exists (line s A A). repeat split; [apply line_within_speed | apply start]. }
  pose proof (distance_nonneg A B) as Hlength. set (arrival := s + distance A B).
  destruct (IH arrival B) as (p & Hspeed & Hp & Hrest).
  assert (Hmeet : line s A B arrival = p arrival).
  { rewrite Hp. unfold arrival. rewrite <- (Rmult_1_l (distance A B)), line_at.
    apply injective_projections; simpl; ring. }
  exists (switch arrival (line s A B) p). unfold arrival in *. repeat split.
  - apply switch_within_speed; auto using line_within_speed.
  - rewrite switch_before by (assumption || lra). apply start.
  - intros u Hu. rewrite H, switch_before by (assumption || nra). apply line_at.
  - apply Hrest. intros t Ht. rewrite H by lra. now apply switch_after.
Qed.

Lemma polyline_is_path points : exists p, is_path p /\ follows p 0 (0, 0) points.
Proof.
  destruct (follower_exists points 0 (0, 0)) as (p & Hspeed & Hstart & Hfollows).
  exists p. repeat split; auto.
Qed.

(* What a move sees, in coordinates that are rotated by phi. *)
Lemma move_sees p s phi A B u y :
  moves p s (rotate phi A) (rotate phi B) -> 0 <= u <= 1 -> 1 <= height (between A B u) y ->
  sees (p (s + u * distance A B)) (phi + y).
Proof.
  intros Hmoves Hu H. rewrite <- (distance_rotate phi), (Hmoves u Hu).
  change (1 <= height (between (rotate phi A) (rotate phi B) u) (phi + y)).
  now rewrite height_between, !height_rotate, <- height_between.
Qed.
