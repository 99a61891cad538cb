(* The distance between two points grows with the angle between them. So shortcut and gap say how
   their arcs lie. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Trig Points Polar.
Open Scope R_scope.

(* The distance between points with the half-widths a and b, whose centres are d apart. *)
Definition chord (a b d : R) : R :=
  sqrt (/ cos a ^ 2 + / cos b ^ 2 - 2 * cos d / (cos a * cos b)).

Section Acute.
Variables a b : R.
Hypothesis (a_acute : 0 <= a < PI / 2) (b_acute : 0 <= b < PI / 2).

Let cosines : 0 < cos a /\ 0 < cos b.
Proof. split; now apply acute_signs. Qed.

Lemma distance_polar m m' : distance (polar m a) (polar m' b) = chord a b (m' - m).
Proof.
  unfold distance, chord. f_equal. rewrite cos_minus. simpl.
  field [(sin_squared m) (sin_squared m')]. lra.
Qed.

Lemma chord_touching : chord a b (a + b) = tan a + tan b.
Proof.
  rewrite <- (sqrt_pow2 (tan a + tan b)) by (apply Rplus_le_le_0_compat; now apply tan_nonneg).
  unfold chord, tan. f_equal. rewrite cos_plus. field [(sin_squared a) (sin_squared b)]. lra.
Qed.

Lemma chord_sharing_an_end : chord a b (b - a) = Rabs (tan b - tan a).
Proof.
  rewrite <- sqrt_Rsqr_abs. unfold chord, tan, Rsqr. f_equal. rewrite cos_minus.
  field [(sin_squared a) (sin_squared b)]. lra.
Qed.

Lemma chord_radial d : / cos b - / cos a <= chord a b d.
Proof.
  apply (Rle_trans _ _ _ (Rle_abs _)). rewrite <- sqrt_Rsqr_abs. apply sqrt_le_1_alt.
  assert (0 <= (1 - cos d) / (cos a * cos b))
    by (pose proof (COS_bound d); apply quotient_nonneg; nra).
  replace (Rsqr _) with (/ cos a ^ 2 + / cos b ^ 2 - 2 / (cos a * cos b))
    by (unfold Rsqr; field; lra).
  lra.
Qed.

Lemma chord_order d e : 0 <= e -> d <= PI -> chord a b d <= chord a b e -> d <= e.
Proof.
  intros He Hd shorter. apply Rnot_lt_le. intros wider. apply (Rle_not_lt _ _ shorter).
  assert (cos d < cos e) by (apply cos_decreasing_1; lra).
  assert (0 < / (cos a * cos b)) by (apply Rinv_0_lt_compat; nra).
  apply sqrt_lt_1_alt. split; [|nra].
  replace (_ - _) with ((/ cos a - cos e / cos b) ^ 2 + (sin e / cos b) ^ 2)
    by (field [(sin_squared e)]; lra).
  apply Rplus_le_le_0_compat; apply pow2_ge_0.
Qed.

End Acute.

Lemma chord_abs a b d : chord a b (Rabs d) = chord a b d.
Proof. unfold chord. now rewrite cos_abs. Qed.

Section Offset.
Variables (X Y : point) (m m' : R).
Hypothesis (X_centre : centred X m) (Y_centre : centred Y m').
Let a := half_width X.
Let b := half_width Y.
Let a_acute : 0 <= a < PI / 2 := half_width_acute X.
Let b_acute : 0 <= b < PI / 2 := half_width_acute Y.

Lemma distance_centred : distance X Y = chord a b (Rabs (m' - m)).
Proof. rewrite chord_abs, <- distance_polar by easy. now f_equal. Qed.

Lemma shortcut_by_chords : a <= b -> shortcut X Y = chord a b (b - a) - chord a b (Rabs (m' - m)).
Proof.
  intros wider. rewrite chord_sharing_an_end, <- distance_centred, Rabs_pos_eq; try easy.
  - unfold a, b. now rewrite !tan_half_width.
  - destruct wider as [? | same]; [| rewrite same; lra].
    enough (tan a < tan b) by lra. apply tan_increasing; lra.
Qed.

Lemma unnested_offset : shortcut X Y <= 0 -> b - a <= Rabs (m' - m).
Proof.
  intros short. pose proof (Rabs_pos (m' - m)). destruct (Rle_dec a b); [|lra].
  rewrite shortcut_by_chords in short by easy. apply (chord_order a b); lra.
Qed.

Hypothesis near : Rabs (m' - m) <= PI.

Lemma nested_offset : nested X Y -> Rabs (m' - m) <= b - a.
Proof.
  intros grows. assert (a <= b) by now apply half_width_nested.
  unfold nested in grows. rewrite shortcut_by_chords in grows by easy. apply (chord_order a b); lra.
Qed.

Lemma overlap_offset : gap X Y <= 0 -> Rabs (m' - m) <= a + b.
Proof.
  unfold gap. rewrite distance_centred, <- !tan_half_width. fold a b. intros meet.
  apply (chord_order a b); try lra. rewrite chord_touching; lra.
Qed.

End Offset.

Lemma nested_sees X Y phi : outside Y -> nested X Y -> sees X phi -> sees Y phi.
Proof.
  intros HY grows seen. destruct (centre_near 0 X (sees_outside _ _ seen)) as (m & _ & Hm).
  destruct (centre_near m Y HY) as (m' & near & Hm').
  pose proof (nested_offset X Y m m' Hm Hm' near grows).
  destruct (seen_in_arc X m phi Hm seen) as (psi & ? & same).
  apply same, (sees_arc Y m'); [easy | split_Rabs; lra].
Qed.
