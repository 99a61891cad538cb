(* A point outside the disk sees an arc, which has a centre and a half-width. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Trig Points.
Open Scope R_scope.

Definition half_width (X : point) : R := atan (tangent X).

(* The point that sees the arc [m - a, m + a]. *)
Definition polar (m a : R) : point := (cos m / cos a, sin m / cos a).
Definition centred (X : point) (m : R) : Prop := X = polar m (half_width X).

Lemma tan_half_width X : tan (half_width X) = tangent X.
Proof. apply tan_atan. Qed.

Lemma half_width_acute X : 0 <= half_width X < PI / 2.
Proof. split; [rewrite <- atan_0; apply atan_rises, tangent_nonneg | apply atan_bound]. Qed.

Lemma half_width_nested X Y : nested X Y -> half_width X <= half_width Y.
Proof.
  unfold nested, shortcut. intros. apply atan_rises. pose proof (distance_nonneg X Y). lra.
Qed.

Lemma half_width_polar m a : 0 <= a < PI / 2 -> half_width (polar m a) = a.
Proof.
  intros Ha. destruct (acute_signs a Ha). unfold half_width, tangent.
  replace (norm2 (polar m a) - 1) with (tan a ^ 2)
    by (unfold norm2, tan; simpl; field [(sin_squared m) (sin_squared a)]; lra).
  rewrite sqrt_pow2 by now apply tan_nonneg. apply atan_tan. lra.
Qed.

Lemma centre_near m X : outside X -> exists m', Rabs (m' - m) <= PI /\ centred X m'.
Proof.
  intros HX. destruct (acute_signs _ (half_width_acute X)) as [Hcos _].
  pose proof (tangent_squared X HX) as square. rewrite <- tan_half_width in square.
  unfold centred. set (a := half_width X) in *. clearbody a.
  destruct (angle_near m (fst X * cos a) (snd X * cos a)) as (m' & near & Hx & Hy).
  - transitivity ((tan a ^ 2 + 1) * cos a ^ 2); [rewrite square; unfold norm2; ring|].
    unfold tan. field [(sin_squared a)]. lra.
  - exists m'. split; [easy|]. unfold polar. rewrite Hx, Hy. destruct X; simpl. f_equal; field; lra.
Qed.

Lemma sees_centred X m phi : centred X m -> sees X phi <-> cos (half_width X) <= cos (phi - m).
Proof.
  intros centre. destruct (acute_signs _ (half_width_acute X)) as [Hcos _]. unfold sees.
  replace (cos (phi - m)) with ((fst X * cos phi + snd X * sin phi) * cos (half_width X)).
  - split; nra.
  - rewrite centre at 1 2. rewrite cos_minus. simpl. field. lra.
Qed.

Lemma sees_near X m phi : centred X m -> Rabs (phi - m) <= PI ->
  sees X phi <-> Rabs (phi - m) <= half_width X.
Proof.
  intros centre near. rewrite (sees_centred X m phi centre), <- (cos_abs (phi - m)).
  pose proof (half_width_acute X). pose proof (Rabs_pos (phi - m)).
  split; [apply cos_decr_0 | apply cos_decr_1]; lra.
Qed.

Lemma sees_arc X m phi : centred X m -> Rabs (phi - m) <= half_width X -> sees X phi.
Proof. intros centre ?. pose proof (half_width_acute X). apply (sees_near X m); auto; lra. Qed.

Lemma seen_in_arc X m phi : centred X m -> sees X phi ->
  exists psi, Rabs (psi - m) <= half_width X /\ forall Z, sees Z psi -> sees Z phi.
Proof.
  intros centre seen.
  destruct (angle_near m (cos phi) (sin phi)) as (psi & near & Hcos & Hsin);
    [rewrite sin_squared; ring|].
  exists psi. rewrite <- (sees_near X m) by easy. unfold sees. now rewrite Hcos, Hsin.
Qed.

Lemma sees_outside X phi : sees X phi -> outside X.
Proof.
  unfold sees, outside. intros seen.
  replace (norm2 X) with
    ((fst X * cos phi + snd X * sin phi) ^ 2 + (fst X * sin phi - snd X * cos phi) ^ 2)
    by (unfold norm2; ring [(sin_squared phi)]).
  pose proof (pow2_ge_0 (fst X * sin phi - snd X * cos phi)). nra.
Qed.
