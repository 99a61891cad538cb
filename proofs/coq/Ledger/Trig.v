(* Small facts of trigonometry, and the inequality of Cauchy and Schwarz. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

Lemma quotient_nonneg x y : 0 <= x -> 0 < y -> 0 <= x / y.
Proof. intros ? ?%Rinv_0_lt_compat. nra. Qed.

Lemma acute_signs x : 0 <= x < PI / 2 -> 0 < cos x /\ 0 <= sin x < 1.
Proof.
  intros Hx. assert (0 < cos x) by (apply cos_gt_0; lra).
  assert (0 <= sin x) by (apply sin_ge_0; lra).
  pose proof (sin2_cos2 x) as unit. unfold Rsqr in unit. nra.
Qed.

Lemma sin_squared x : sin x ^ 2 = 1 - cos x ^ 2.
Proof. rewrite <- (sin2_cos2 x). unfold Rsqr. ring. Qed.

Lemma tan_derive x : 0 < cos x -> is_derive tan x (/ cos x ^ 2).
Proof. intros ?. unfold tan. auto_derive; [lra | field [(sin_squared x)]; lra]. Qed.

Lemma tan_nonneg a : 0 <= a < PI / 2 -> 0 <= tan a.
Proof. intros Ha. destruct (acute_signs a Ha). apply quotient_nonneg; lra. Qed.

Lemma secant_rises a b : 0 <= a <= b -> b < PI / 2 -> / cos a <= / cos b.
Proof. intros. apply Rinv_le_contravar; [apply acute_signs | apply cos_decr_1]; lra. Qed.

Lemma atan_rises x y : x <= y -> atan x <= atan y.
Proof. intros [? | ->]; [now apply Rlt_le, atan_increasing | lra]. Qed.

Lemma cos_abs x : cos (Rabs x) = cos x.
Proof. unfold Rabs. destruct Rcase_abs; [apply cos_neg | easy]. Qed.

Lemma angle_near m x y : x ^ 2 + y ^ 2 = 1 ->
  exists phi, Rabs (phi - m) <= PI /\ cos phi = x /\ sin phi = y.
Proof.
  intros unit. set (x' := x * cos m + y * sin m). set (y' := y * cos m - x * sin m).
  assert (x' ^ 2 + y' ^ 2 = 1) as unit' by (rewrite <- unit; unfold x', y'; ring [(sin_squared m)]).
  assert (exists d, Rabs d <= PI /\ cos d = x' /\ sin d = y') as (d & Hd & Hcos & Hsin).
  { assert (-1 <= x' <= 1) as range by nra. pose proof (acos_bound x').
    assert (sin (acos x') = Rabs y') as Hsin
      by (rewrite sin_acos, <- sqrt_Rsqr_abs by easy; f_equal; unfold Rsqr; lra).
    destruct (Rle_dec 0 y'); [exists (acos x') | exists (- acos x'); rewrite cos_neg, sin_neg];
      rewrite Hsin, cos_acos by easy; repeat split; split_Rabs; lra. }
  exists (m + d). rewrite cos_plus, sin_plus, Hcos, Hsin. unfold x', y'.
  split; [now replace (m + d - m) with d by ring | split; ring [(sin_squared m)]].
Qed.

Lemma cauchy_schwarz x y w a b l :
  x ^ 2 + y ^ 2 <= w ^ 2 -> a ^ 2 + b ^ 2 = l ^ 2 -> 0 <= w -> 0 <= l -> x * a + y * b <= w * l.
Proof.
  intros Hw Hl ? ?. apply Rsqr_incr_0_var; [|nra]. unfold Rsqr.
  assert ((x ^ 2 + y ^ 2) * (a ^ 2 + b ^ 2) <= w ^ 2 * l ^ 2) by (rewrite Hl; nra).
  pose proof (pow2_ge_0 (x * b - y * a)). lra.
Qed.
