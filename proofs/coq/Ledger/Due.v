(* What a polyline must already have cost. Its vertices are listed from the last to the first. *)
From Coq Require Import Reals Lra List.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Potential Central Points Polar Chord Region View.
Import ListNotations.
Open Scope R_scope.

Section Due.
Context {given : hypotheses}.

Definition unseen (points : list point) : R := c - measure (seen points).

(* What the ledger must hold at X: the payments of the crossings that X has not yet grown over,
   each at the given rate, and the reserve of the first arc. *)
Fixpoint held (rate : R) (X : point) (earlier : list point) : R :=
  match earlier with
  | [] => r_ext (half_width X)
  | P :: rest =>
      if Rle_dec 0 (shortcut P X) then held rate X rest
      else rate * Rmax (gap P X) 0 + held rate P rest
  end.

Definition due (points : list point) : R :=
  match points with
  | [] => 0
  | X :: earlier => held (w (unseen points)) X earlier - potential (unseen points) (tangent X)
  end.

Lemma unseen_below_c points : unseen points <= c.
Proof. unfold unseen. pose proof (measure_nonneg (seen points)). lra. Qed.

Lemma unseen_falls early late : within (seen early) (seen late) -> unseen late <= unseen early.
Proof. intros more%measure_rises. unfold unseen. lra. Qed.

Lemma unseen_after X earlier : unseen (X :: earlier) <= unseen earlier.
Proof. apply unseen_falls. intros phi _. rewrite seen_cons. auto. Qed.

Lemma unseen_after_growth X Y earlier :
  outside Y -> nested X Y -> unseen (Y :: earlier) <= unseen (X :: earlier).
Proof.
  intros HY grows. apply unseen_falls. intros phi _. rewrite !seen_cons.
  intros [? | ?]; eauto using nested_sees.
Qed.

Lemma held_above_K rate X earlier : 0 <= rate -> K <= held rate X earlier.
Proof.
  intros Hrate. revert X. induction earlier as [| P rest IH]; intros X; simpl.
  - apply r_ext_above_K, half_width_acute.
  - destruct Rle_dec; [easy|]. specialize (IH P). pose proof (Rmax_r (gap P X) 0). nra.
Qed.

Lemma held_by_rate rate rate' X earlier :
  rate <= rate' -> held rate X earlier <= held rate' X earlier.
Proof.
  intros Hrate. revert X. induction earlier as [| P rest IH]; intros X; simpl; [lra|].
  destruct Rle_dec; [easy|]. specialize (IH P). pose proof (Rmax_r (gap P X) 0). nra.
Qed.

Lemma held_after_growth rate X Y earlier :
  0 <= rate -> nested X Y -> held rate Y earlier <= held rate X earlier.
Proof.
  intros Hrate. revert X Y. induction earlier as [| P rest IH]; intros X Y grows; simpl.
  - pose proof (half_width_acute X). pose proof (half_width_acute Y).
    pose proof (half_width_nested X Y grows). apply r_ext_steps; lra.
  - destruct (Rle_dec 0 (shortcut P X)) as [PX|], (Rle_dec 0 (shortcut P Y)) as [PY | not_PY].
    + auto.
    + destruct not_PY. exact (nested_trans P X Y PX grows).
    + specialize (IH P Y PY). pose proof (Rmax_r (gap P X) 0). nra.
    + enough (Rmax (gap P Y) 0 <= Rmax (gap P X) 0) by nra.
      apply Rle_max_compat_r. pose proof (gap_slides P X Y). unfold nested in grows. lra.
Qed.

Lemma held_after_step rate P X rest :
  0 <= rate -> held rate X (P :: rest) <= rate * Rmax (gap P X) 0 + held rate P rest.
Proof.
  intros Hrate. simpl. destruct Rle_dec as [grows|]; [|lra].
  pose proof (held_after_growth rate P X rest Hrate grows). pose proof (Rmax_r (gap P X) 0). nra.
Qed.

Lemma unseen_forgets P X rest :
  outside X -> nested P X -> unseen (X :: P :: rest) = unseen (X :: rest).
Proof.
  intros HX grows. pose proof (fun phi => nested_sees P X phi HX grows) as covers.
  apply Rle_antisym; apply unseen_falls; intros phi _; rewrite !seen_cons; intuition.
Qed.

Lemma due_forgets P X rest : outside X -> nested P X -> due (X :: P :: rest) = due (X :: rest).
Proof.
  intros HX grows. unfold due. rewrite unseen_forgets by easy. simpl. now destruct Rle_dec.
Qed.

(* It does no harm to overcount a gain. *)
Lemma due_after_gain u gain Y earlier : u - gain <= unseen (Y :: earlier) <= u ->
  due (Y :: earlier) <= held (w u) Y earlier - potential (u - gain) (tangent Y).
Proof.
  intros [low high]. apply Rplus_le_compat; [now apply held_by_rate, w_rises|].
  apply Ropp_le_contravar, potential_rises; auto using tangent_nonneg, unseen_below_c.
Qed.

End Due.
