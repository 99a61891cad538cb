(* Sweeps: steps that gain angles at one end only. The gain is within the arc of a point G. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Points Polar Chord.
Open Scope R_scope.

(* From X to Y an end of the arc advances by delta, and Y still sees the old end. *)
Definition sweep (X Y : point) (delta : R) : Prop :=
  0 <= delta <= 2 * half_width Y /\
  distance X Y = chord (half_width X) (half_width Y) (delta + half_width X - half_width Y).

Lemma sweep_at_an_end side X Y m m' :
  side = 1 \/ side = -1 -> centred X m -> centred Y m' ->
  - half_width Y <= half_width X - side * (m' - m) <= half_width Y ->
  exists G, sweep X Y (2 * half_width G) /\
    forall phi, half_width X <= side * (phi - m) -> side * (phi - m') <= half_width Y -> sees G phi.
Proof.
  intros sides Hm Hm' old_end. pose proof (half_width_acute Y).
  set (g := (side * (m' - m) + half_width Y - half_width X) / 2).
  set (centre := m + side * (half_width X + g)).
  assert (half_width (polar centre g) = g) as width by (apply half_width_polar; unfold g; lra).
  exists (polar centre g). rewrite width. split; [split; [unfold g; lra|]|].
  - rewrite (distance_centred X Y m m' Hm Hm'), <- (chord_abs _ _ (_ + _ - _)).
    f_equal. unfold g. destruct sides as [-> | ->]; split_Rabs; lra.
  - intros phi ? ?. apply (sees_arc _ centre); unfold centred; rewrite width; [easy|].
    apply Rabs_le. unfold centre, g. destruct sides as [-> | ->]; lra.
Qed.

(* The arcs overlap, and neither is strictly within the other. *)
Lemma shift_sweeps X Y :
  outside X -> outside Y -> gap X Y <= 0 -> shortcut X Y <= 0 -> shortcut Y X <= 0 ->
  exists G, sweep X Y (2 * half_width G) /\ forall phi, sees Y phi -> sees X phi \/ sees G phi.
Proof.
  intros HX HY meet XY YX.
  destruct (centre_near 0 X HX) as (m & _ & Hm), (centre_near m Y HY) as (m' & near & Hm').
  apply (overlap_offset X Y m m' Hm Hm' near) in meet.
  apply (unnested_offset X Y m m' Hm Hm') in XY. apply (unnested_offset Y X m' m Hm' Hm) in YX.
  rewrite Rabs_minus_sym in YX.
  assert (exists side, (side = 1 \/ side = -1) /\ Rabs (m' - m) = side * (m' - m))
    as (side & sides & offset) by (unfold Rabs; destruct Rcase_abs; [exists (-1) | exists 1]; lra).
  rewrite offset in *.
  destruct (sweep_at_an_end side X Y m m') as (G & step & gain); auto; [lra|].
  exists G. split; [easy|]. intros phi seen.
  destruct (seen_in_arc Y m' phi Hm' seen) as (psi & in_Y & same).
  destruct (Rle_dec (Rabs (psi - m)) (half_width X)); [left; now apply same, (sees_arc X m)|].
  right. clear offset near. apply same, gain; destruct sides as [-> | ->]; split_Rabs; lra.
Qed.

(* The arc grows, but one end stays within the arc of an earlier point P. *)
Lemma masked_growth_sweeps P X Y :
  outside P -> outside X -> outside Y -> nested X Y -> gap P X <= 0 -> shortcut P Y <= 0 ->
  exists G, sweep X Y (2 * half_width G) /\
    forall phi, sees Y phi -> sees X phi \/ sees P phi \/ sees G phi.
Proof.
  intros HP HX HY grows meet sticks_out.
  destruct (centre_near 0 P HP) as (n & _ & Hn), (centre_near n X HX) as (m & near & Hm).
  destruct (centre_near m Y HY) as (m' & near' & Hm').
  apply (overlap_offset P X n m Hn Hm near) in meet.
  apply (nested_offset X Y m m' Hm Hm' near') in grows.
  apply (unnested_offset P Y n m' Hn Hm') in sticks_out.
  assert (exists side, (side = 1 \/ side = -1) /\ Rabs (m' - n) = side * (m' - n))
    as (side & sides & offset) by (unfold Rabs; destruct Rcase_abs; [exists (-1) | exists 1]; lra).
  rewrite offset in sticks_out. clear offset near near'. pose proof (half_width_acute X).
  destruct (sweep_at_an_end side X Y m m') as (G & step & gain); auto.
  { destruct sides as [-> | ->]; split_Rabs; lra. }
  exists G. split; [easy|]. intros phi seen.
  destruct (seen_in_arc Y m' phi Hm' seen) as (psi & in_Y & same).
  destruct (Rle_dec (Rabs (psi - m)) (half_width X)); [left; now apply same, (sees_arc X m)|].
  destruct (Rle_dec (Rabs (psi - n)) (half_width P));
    [right; left; now apply same, (sees_arc P n)|].
  right; right. apply same, gain; destruct sides as [-> | ->]; split_Rabs; lra.
Qed.
