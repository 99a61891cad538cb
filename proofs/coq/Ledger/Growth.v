(* A step on which the arc grows pays for what it adds to the amount due. This is the one place
   where both ends can gain, and the one induction over the earlier vertices. *)
From Coq Require Import Reals Lra List.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Potential Central Points Polar Chord Steps Sweep Region View
  Due.
Import ListNotations.
Open Scope R_scope.

Section Growth.
Context {given : hypotheses}.

Definition growth_is_paid (earlier : list point) (X Y : point) : Prop :=
  due (Y :: earlier) <= due (X :: earlier) + w (unseen (X :: earlier)) * distance X Y.

Lemma sweep_is_paid u X Y delta : u <= c -> sweep X Y delta ->
  potential u (tangent X) <= w u * distance X Y + potential (u - delta) (tangent Y).
Proof.
  intros Hu [range ->]. rewrite <- !tan_half_width. apply sweep_gains; auto using half_width_acute.
Qed.

Lemma paid_in_two earlier X Z Y : on_the_way X Z Y ->
  growth_is_paid earlier X Z -> growth_is_paid earlier Z Y -> growth_is_paid earlier X Y.
Proof.
  unfold growth_is_paid. intros (HZ & grows & _ & <-) ? ?.
  pose proof (w_rises _ _ (unseen_after_growth X Z earlier HZ grows)).
  pose proof (distance_nonneg Z Y). nra.
Qed.

Lemma central_spread X Y : outside X -> outside Y -> nested X Y -> growth_is_paid [] X Y.
Proof.
  intros HX HY grows%half_width_nested. unfold growth_is_paid, due, unseen, held.
  rewrite !measure_seen_one, <- !tan_half_width.
  pose proof (half_width_acute X) as acute_X. pose proof (half_width_acute Y) as acute_Y.
  destruct (centre_near 0 X HX) as (m & _ & Hm), (centre_near 0 Y HY) as (m' & _ & Hm').
  rewrite (distance_centred X Y m m' Hm Hm').
  eapply Rle_trans; [apply (central_gains (half_width X)); lra|].
  apply Rplus_le_compat_l, Rmult_le_compat_l; auto using w_nonneg, chord_radial.
Qed.

(* Both ends gain, and the crossing from P pays. *)
Lemma remote_spread P rest X Y :
  outside Y -> nested X Y -> ~ nested P X -> 0 <= gap P Y -> growth_is_paid (P :: rest) X Y.
Proof.
  intros HY grows not_PX apart. unfold growth_is_paid. set (u := unseen (X :: P :: rest)).
  eapply Rle_trans; [apply (due_after_gain u (2 * (half_width Y - half_width X)))|].
  { split; [| now apply unseen_after_growth]. unfold u, unseen.
    pose proof (growth_gains X Y (P :: rest) (fun phi => nested_sees X Y phi HY grows)). lra. }
  pose proof (half_width_acute X). pose proof (half_width_acute Y).
  pose proof (half_width_nested X Y grows).
  pose proof (spread_gains u (half_width X) (half_width Y) (unseen_below_c _)
    ltac:(lra) ltac:(lra)) as loss. rewrite !tan_half_width in loss.
  pose proof (held_after_step (w u) P Y rest (w_nonneg u)) as payment.
  rewrite Rmax_left in payment by easy.
  unfold due. fold u. cbn [held] in *. destruct (Rle_dec 0 (shortcut P X)); [easy|].
  assert (gap P Y + (tangent Y - tangent X) <= Rmax (gap P X) 0 + distance X Y).
  { pose proof (gap_slides P X Y). pose proof (Rmax_l (gap P X) 0). unfold shortcut in *. lra. }
  pose proof (w_nonneg u). nra.
Qed.

(* One end is within the arc of P, so only the other gains. *)
Lemma grows_masked P rest X Y : outside P -> outside X -> outside Y ->
  nested X Y -> gap P X <= 0 -> shortcut P Y <= 0 -> growth_is_paid (P :: rest) X Y.
Proof.
  intros HP HX HY grows meet sticks_out. unfold growth_is_paid. set (u := unseen (X :: P :: rest)).
  destruct (masked_growth_sweeps P X Y) as (G & step & gain); auto.
  eapply Rle_trans; [apply (due_after_gain u (2 * half_width G))|].
  - split; [| now apply unseen_after_growth]. rewrite <- measure_view. unfold u, unseen.
    enough (measure (seen (Y :: P :: rest)) <= measure (seen (X :: P :: rest)) + measure (view G))
      by lra.
    apply measure_covered. intros phi _. specialize (gain phi).
    rewrite !seen_cons, has_view. tauto.
  - pose proof (sweep_is_paid u X Y _ (unseen_below_c _) step).
    pose proof (held_after_growth (w u) X Y (P :: rest) (w_nonneg u) grows).
    unfold due. fold u. lra.
Qed.

(* The arc meets that of the last earlier vertex P, then grows along it, and then contains it. *)
Section PastOneVertex.
Variables (P : point) (rest : list point).
Hypothesis P_outside : outside P.
Hypothesis without_P : forall X Y, outside X -> outside Y -> nested X Y -> growth_is_paid rest X Y.

Lemma grows_around X Y :
  outside X -> outside Y -> nested X Y -> nested P X -> growth_is_paid (P :: rest) X Y.
Proof.
  intros HX HY grows PX. unfold growth_is_paid.
  rewrite !due_forgets, unseen_forgets by eauto using nested_trans. now apply without_P.
Qed.

Lemma grows_overlapping X Y :
  outside X -> outside Y -> nested X Y -> gap P X <= 0 -> growth_is_paid (P :: rest) X Y.
Proof.
  intros HX HY grows meet. destruct (Rle_dec 0 (shortcut P X)); [now apply grows_around|].
  destruct (Rle_dec (shortcut P Y) 0); [now apply grows_masked|].
  destruct (level_on_the_way P X Y (- tangent P)) as (Z & way & level); auto.
  { unfold shortcut in *. lra. }
  apply (paid_in_two _ X Z Y way); destruct way as (? & ? & ? & _);
    [apply grows_masked | apply grows_around]; auto; unfold nested, shortcut; lra.
Qed.

Lemma grows_past X Y : outside X -> outside Y -> nested X Y -> growth_is_paid (P :: rest) X Y.
Proof.
  intros HX HY grows. destruct (Rle_dec 0 (shortcut P X)); [now apply grows_around|].
  destruct (Rle_dec (gap P X) 0); [now apply grows_overlapping|].
  destruct (Rle_dec 0 (gap P Y)); [now apply remote_spread|].
  destruct (level_on_the_way P X Y (tangent P)) as (Z & way & level); auto.
  { unfold gap in *. lra. }
  apply (paid_in_two _ X Z Y way); destruct way as (? & ? & ? & _);
    [apply remote_spread | apply grows_overlapping]; auto; unfold gap; lra.
Qed.

End PastOneVertex.

Theorem growth_paid earlier : Forall outside earlier ->
  forall X Y, outside X -> outside Y -> nested X Y -> growth_is_paid earlier X Y.
Proof. induction 1; [exact central_spread | now apply grows_past]. Qed.

End Growth.
