(* Points of the plane, and the angles that they see. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement.
Open Scope R_scope.

(* How far X reaches in the direction phi. X sees phi if this is at least 1. *)
Definition height (X : point) (phi : R) : R := fst X * cos phi + snd X * sin phi.

Definition rotate (phi : R) (X : point) : point :=
  (fst X * cos phi - snd X * sin phi, fst X * sin phi + snd X * cos phi).

Definition between (A B : point) (share : R) : point :=
  (fst A + share * (fst B - fst A), snd A + share * (snd B - snd A)).

Lemma circle x : sin x * sin x + cos x * cos x = 1.
Proof. apply sin2_cos2. Qed.

Lemma height_0 X : height X 0 = fst X.
Proof. unfold height. rewrite cos_0, sin_0. ring. Qed.

Lemma height_rotate phi X y : height (rotate phi X) (phi + y) = height X y.
Proof.
  rewrite <- (Rmult_1_r (height X y)), <- (circle phi).
  unfold height; simpl. rewrite cos_plus, sin_plus. ring.
Qed.

Lemma height_between A B u y :
  height (between A B u) y = height A y + u * (height B y - height A y).
Proof. unfold height; simpl. ring. Qed.

Lemma rotate_0 X : rotate 0 X = X.
Proof. destruct X. unfold rotate; simpl. rewrite cos_0, sin_0. f_equal; ring. Qed.

Lemma distance_nonneg A B : 0 <= distance A B.
Proof. apply sqrt_pos. Qed.

Lemma distance_squared A B :
  distance A B * distance A B = (fst B - fst A) ^ 2 + (snd B - snd A) ^ 2.
Proof.
  unfold distance. rewrite sqrt_sqrt; [ring |].
  apply Rplus_le_le_0_compat; apply pow2_ge_0.
Qed.

Lemma distance_at_most A B r :
  (fst B - fst A) ^ 2 + (snd B - snd A) ^ 2 <= r ^ 2 -> distance A B <= Rabs r.
Proof.
  intro H. rewrite <- sqrt_Rsqr_abs. apply sqrt_le_1_alt. unfold Rsqr. lra.
Qed.

Lemma distance_sym A B : distance A B = distance B A.
Proof. unfold distance. f_equal. ring. Qed.

Lemma distance_triangle A B C : distance A C <= distance A B + distance B C.
Proof.
  unfold distance. rewrite <- !Rsqr_pow2.
  apply (triangle (fst A) (snd A) (fst C) (snd C) (fst B) (snd B)).
Qed.

Lemma distance_rotate phi A B : distance (rotate phi A) (rotate phi B) = distance A B.
Proof.
  unfold distance. f_equal. symmetry.
  rewrite <- (Rmult_1_r (_ + _)) at 1. rewrite <- (circle phi). simpl. ring.
Qed.

Lemma sees_between X y z : 0 <= y <= z -> z < PI -> 1 <= fst X -> 1 <= height X z -> 1 <= height X y.
Proof.
  intros Hy Hz H0 H1. destruct (Req_dec y z) as [-> | Hne]; [exact H1 |].
  assert (0 < sin z) by (apply sin_gt_0; lra).
  assert (0 <= sin y) by (apply sin_ge_0; lra).
  assert (0 <= sin (z - y)) by (apply sin_ge_0; lra).
  assert (Hmix : height X y * sin z = fst X * sin (z - y) + height X z * sin y)
    by (unfold height; rewrite sin_minus; ring).
  assert (sin z <= sin (z - y) + sin y).
  { replace z with (z - y + y) at 1 by ring. rewrite sin_plus.
    pose proof (COS_bound y). pose proof (COS_bound (z - y)). nra. }
  apply Rmult_le_reg_r with (sin z); [assumption |]. rewrite Hmix. nra.
Qed.
