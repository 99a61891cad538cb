(* Theorem A for a polyline from the origin, each of whose segments is weighted at its start.
   Only the vertices look. They are listed from the last to the first. *)
From Coq Require Import Reals Lra List.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Trig Potential Central Points Polar Chord Steps Sweep Region
  View Due Growth.
Import ListNotations.
Open Scope R_scope.

Section Polyline.
Context {given : hypotheses}.

Definition step_cost (earlier : list point) (Y : point) : R :=
  w (unseen earlier) * distance (hd origin earlier) Y.

Fixpoint cost (points : list point) : R :=
  match points with [] => 0 | Y :: earlier => cost earlier + step_cost earlier Y end.

Definition step_is_paid (earlier : list point) (Y : point) : Prop :=
  due (Y :: earlier) <= due earlier + step_cost earlier Y.

Lemma first_step_paid Y : outside Y -> step_is_paid [] Y.
Proof.
  intros HY. unfold step_is_paid, step_cost, due, held, unseen.
  rewrite measure_seen_one, <- tan_half_width. simpl. rewrite measure_nothing, Rminus_0_r.
  pose proof (half_width_acute Y) as acute. destruct (acute_signs _ acute).
  replace (distance origin Y) with (/ cos (half_width Y)).
  - pose proof (central_gains 0 (half_width Y) ltac:(lra) ltac:(lra)) as central.
    rewrite Rmult_0_r, Rminus_0_r, tan_0, cos_0, Rinv_1 in central. pose proof r_ext_start. lra.
  - symmetry. apply distance_is; [now apply Rlt_le, Rinv_0_lt_compat|].
    destruct (centre_near 0 Y HY) as (m & _ & centre). rewrite centre at 1 2. simpl.
    field [(sin_squared m)]. lra.
Qed.

Lemma paid_by_gain X rest Y G :
  let u := unseen (X :: rest) in
  (forall phi, sees Y phi -> sees X phi \/ sees G phi) ->
  potential u (tangent X) + w u * Rmax (gap X Y) 0 <=
    w u * distance X Y + potential (u - 2 * half_width G) (tangent Y) ->
  step_is_paid (X :: rest) Y.
Proof.
  intros u gain paid. eapply Rle_trans; [apply (due_after_gain u (2 * half_width G))|].
  - split; [| apply unseen_after]. rewrite <- measure_view. unfold u, unseen.
    enough (measure (seen (Y :: X :: rest)) <= measure (seen (X :: rest)) + measure (view G))
      by lra.
    apply measure_covered. intros phi _. specialize (gain phi). rewrite !seen_cons, has_view. tauto.
  - pose proof (held_after_step (w u) X Y rest (w_nonneg u)).
    unfold due, step_cost, hd. fold u. lra.
Qed.

Lemma step_paid X rest Y :
  Forall outside (X :: rest) -> outside Y -> ~ nested Y X -> step_is_paid (X :: rest) Y.
Proof.
  intros [HX Hrest]%Forall_cons_iff HY new. destruct (Rle_dec 0 (shortcut X Y)).
  { unfold step_is_paid. rewrite due_forgets by easy. now apply growth_paid. }
  destruct (Rle_dec 0 (gap X Y)).
  - apply (paid_by_gain X rest Y Y); [auto|]. rewrite Rmax_left by easy.
    pose proof (fresh_arc_gains _ _ _ (unseen_below_c (X :: rest)) (tangent_nonneg X)
      (half_width_acute Y)) as fresh. rewrite tan_half_width in fresh. unfold gap. lra.
  - destruct (shift_sweeps X Y) as (G & step & gain); auto; try (unfold nested in new; lra).
    apply (paid_by_gain X rest Y G gain). rewrite Rmax_right by lra.
    pose proof (sweep_is_paid _ X Y _ (unseen_below_c (X :: rest)) step). lra.
Qed.

Lemma paid_or_idle kept Y : Forall outside kept ->
  (outside Y /\ step_is_paid kept Y) \/ (forall phi, sees Y phi -> has (seen kept) phi = true).
Proof.
  intros Hkept. destruct (Rle_dec 1 (norm2 Y)); [| right; now intros phi ?%sees_outside].
  destruct kept as [| X rest]; [auto using first_step_paid|].
  destruct (Rle_dec 0 (shortcut Y X)); [| auto using step_paid].
  right. intros phi ?. apply seen_cons. left. apply (nested_sees Y); auto. now inversion Hkept.
Qed.

Definition same_view (A B : list point) : Prop := forall phi, has (seen A) phi = has (seen B) phi.

Lemma unseen_same A B : same_view A B -> unseen A = unseen B.
Proof. intros same. apply Rle_antisym; apply unseen_falls; intros phi _; now rewrite same. Qed.

(* The ledger passes over the vertices that are idle, by the triangle inequality. *)
Lemma ledger_balances points : exists kept,
  Forall outside kept /\ same_view kept points /\
  due kept + step_cost kept (hd origin points) <= cost points.
Proof.
  assert (forall X, distance X X = 0) as stay by (intros; apply distance_is; lra).
  induction points as [| Y earlier (kept & Hkept & same & balance)].
  { exists []. repeat split; auto. unfold step_cost. simpl. rewrite stay. lra. }
  assert (due kept + step_cost kept Y <= cost (Y :: earlier)) as arrival.
  { simpl. unfold step_cost in *. rewrite (unseen_same _ _ same) in *.
    pose proof (distance_triangle (hd origin kept) (hd origin earlier) Y).
    pose proof (w_nonneg (unseen earlier)). nra. }
  destruct (paid_or_idle kept Y Hkept) as [[HY paid] | idle].
  - exists (Y :: kept). repeat split; [auto | intros phi; simpl; now rewrite same |].
    unfold step_cost at 1. cbn [hd]. rewrite stay. unfold step_is_paid in paid. lra.
  - exists kept. repeat split; auto. intros phi. simpl. rewrite <- same.
    destruct (in_view Y phi) eqn:sight; [now apply idle, in_view_sees | easy].
Qed.

(* The last hypothesis is for c = 0, where K can be lambda, the cost of reaching the rim. *)
Theorem polyline_bound points :
  c <= measure (seen points) -> lambda = 0 \/ 0 < measure (seen points) -> K <= cost points.
Proof.
  intros enough_seen started. destruct (ledger_balances points) as (kept & _ & same & balance).
  assert (0 <= step_cost kept (hd origin points))
    by (apply Rmult_le_pos; [apply w_nonneg | apply distance_nonneg]).
  enough (K <= due kept) by lra. apply unseen_same in same. destruct kept as [| X rest].
  - unfold unseen in same. simpl in *. rewrite measure_nothing in same.
    pose proof r_ext_start as start. pose proof c_nonneg. pose proof PI_RGT_0.
    rewrite potential_zero in start by lra. unfold w, Dual.weight in start.
    rewrite Rmax_right in start by lra. pose proof (r_ext_above_K 0). lra.
  - unfold due. rewrite potential_zero, Rminus_0_r by (rewrite same; unfold unseen; lra).
    apply held_above_K, w_nonneg.
Qed.

End Polyline.
