(* Schedules for parts of the arc, and how to join them. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement.
Open Scope R_scope.

(* p sees [a, b] by the time worst, at times whose integral over any part is at most total.
   Speaking of every part lets covers overlap, or be empty with b < a. *)
Definition covers (p : R -> point) (a b worst total : R) : Prop :=
  0 <= total /\ exists T : R -> R,
    (forall phi, a <= phi <= b -> 0 <= T phi <= worst /\ sees (p (T phi)) phi) /\
    (forall x y, a <= x -> x <= y -> y <= b -> exists v : R, is_RInt T x y v /\ v <= total).

Lemma covers_nothing p a b worst total : b < a -> 0 <= total -> covers p a b worst total.
Proof. split; [assumption |]. exists (fun _ => 0). split; intros; exfalso; lra. Qed.

Lemma covers_less p a b a' b' worst total total' :
  covers p a b worst total -> a <= a' -> b' <= b -> total <= total' -> covers p a' b' worst total'.
Proof.
  intros (H0 & T & Hsees & Hint) Ha Hb Htotal. split; [lra |]. exists T. split.
  - intros. apply Hsees. lra.
  - intros x y ? ? ?. destruct (Hint x y) as (v & ? & ?); try lra. exists v. split; [easy | lra].
Qed.

Lemma is_RInt_inside (f g : R -> R) x y (v : R) :
  x <= y -> (forall z, x < z < y -> f z = g z) -> is_RInt f x y v -> is_RInt g x y v.
Proof. intros Hxy H. apply is_RInt_ext. now rewrite Rmin_left, Rmax_right. Qed.

Lemma covers_join p a m b worst left right :
  covers p a m worst left -> covers p m b worst right -> covers p a b worst (left + right).
Proof.
  intros (H1 & T1 & Hsees1 & Hint1) (H2 & T2 & Hsees2 & Hint2). split; [lra |].
  set (T phi := if Rle_dec phi m then T1 phi else T2 phi). exists T. split.
  { intros phi H. unfold T. destruct Rle_dec; [apply Hsees1 | apply Hsees2]; lra. }
  assert (first : forall x y, a <= x -> x <= y -> y <= m -> exists v : R, is_RInt T x y v /\ v <= left).
  { intros x y ? ? ?. destruct (Hint1 x y) as (v & Hv & ?); auto. exists v. split; [| easy].
    apply (is_RInt_inside T1); auto. intros. unfold T. destruct Rle_dec; lra. }
  assert (second : forall x y, m <= x -> x <= y -> y <= b -> exists v : R, is_RInt T x y v /\ v <= right).
  { intros x y ? ? ?. destruct (Hint2 x y) as (v & Hv & ?); auto. exists v. split; [| easy].
    apply (is_RInt_inside T2); auto. intros. unfold T. destruct Rle_dec; lra. }
  intros x y Hx Hxy Hy. destruct (Rle_dec y m); [| destruct (Rle_dec m x)].
  - destruct (first x y) as (v & ? & ?); auto. exists v. split; [easy | lra].
  - destruct (second x y) as (v & ? & ?); auto. exists v. split; [easy | lra].
  - destruct (first x m) as (v1 & Hv1 & ?), (second m y) as (v2 & Hv2 & ?); try lra.
    exists (v1 + v2). split; [exact (is_RInt_Chasles T x m y v1 v2 Hv1 Hv2) | lra].
Qed.

(* The times T have the antiderivative F. Angles are measured from phi. *)
Lemma covers_by_primitive p phi a b worst (T F : R -> R) :
  a <= b ->
  (forall y, a <= y <= b ->
     is_derive F y (T y) /\ ex_derive T y /\ 0 <= T y <= worst /\ sees (p (T y)) (phi + y)) ->
  covers p (phi + a) (phi + b) worst (F b - F a).
Proof.
  intros Hab H.
  assert (integral : forall x y, a <= x -> x <= y -> y <= b -> is_RInt T x y (F y - F x)).
  { intros x y ? ? ?. apply (is_RInt_derive F T); rewrite Rmin_left, Rmax_right by lra; intros z Hz.
    - apply H. lra.
    - apply (ex_derive_continuous T), H. lra. }
  assert (rises : forall x y, a <= x -> x <= y -> y <= b -> 0 <= F y - F x).
  { intros x y ? ? ?. apply (is_RInt_ge_0 T x y); auto. intros. apply H. lra. }
  split; [apply rises; lra |]. exists (fun x => T (x - phi)). split.
  - intros x Hx. destruct (H (x - phi)) as (_ & _ & Hx'); [lra |].
    now replace (phi + (x - phi)) with x in Hx' by ring.
  - intros x y ? ? ?. exists (F (y - phi) - F (x - phi)). split.
    + apply (is_RInt_inside (fun z => 1 * T (1 * z + - phi))); [easy | now intros; rewrite !Rmult_1_l |].
      apply (is_RInt_comp_lin T 1 (- phi)). rewrite !Rmult_1_l. apply integral; lra.
    + pose proof (rises a (x - phi)). pose proof (rises (y - phi) b). lra.
Qed.

Lemma covers_at_once p phi a b worst s :
  0 <= s <= worst -> (forall y, a <= y <= b -> sees (p s) (phi + y)) ->
  covers p (phi + a) (phi + b) worst (s * Rabs (b - a)).
Proof.
  intros Hs H. destruct (Rle_dec a b).
  - rewrite Rabs_pos_eq, Rmult_minus_distr_l by lra.
    apply (covers_by_primitive p phi a b worst (fun _ => s) (fun y => s * y)); [easy |].
    intros y Hy. split; [auto_derive; [easy | ring] |]. split; [now auto_derive | auto].
  - apply covers_nothing; [lra |]. apply Rmult_le_pos; [lra | apply Rabs_pos].
Qed.

Lemma costs_of_cover p c worst total :
  is_path p -> 0 < c <= 2 * PI -> covers p 0 c worst total ->
  exists average, possible_costs c worst average /\ average <= total / c.
Proof.
  intros Hp Hc (_ & T & Hsees & Hint). destruct (Hint 0 c) as (v & Hv & Htotal); try lra.
  exists (v / c). split.
  - split; [easy |]. exists p, T. split; [easy |]. split; [| split].
    + intros phi Hphi. now destruct (Hsees phi Hphi).
    + intros phi Hphi. now destruct (Hsees phi Hphi).
    + unfold has_average. now replace (c * (v / c)) with v by (field; lra).
  - apply Rmult_le_compat_r; [left; now apply Rinv_0_lt_compat | easy].
Qed.
