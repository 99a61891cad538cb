(* Theorem A, in the terms of Statement.v: what a certified bound says of every path. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Dual Region View Sums Samples.
From Shoreline.Ledger Require Export Pair.
Open Scope R_scope.

(* With mu = 0 the schedule need not have an average. *)
Theorem theorem_A lambda mu c K p T worst average :
  0 <= lambda -> 0 <= mu -> 0 < c <= 2 * PI -> certified lambda mu c K ->
  is_path p -> is_schedule c p T -> ends_by c T worst -> mu = 0 \/ has_average c T average ->
  K <= lambda * worst + mu * (c * average).
Proof.
  intros Hlambda Hmu Hc bound path schedule ends averaged. apply fine_ticks. intros h Hh.
  destruct (interval_exists c) as (arc & size & in_arc); [lra|].
  destruct (last_tick h worst) as (n & before & after); [easy | |].
  { apply Rle_trans with (T 0); [apply schedule | apply ends]; lra. }
  assert (forall k phi, has arc phi = true -> T phi < INR (S k) * h ->
            has (seen (samples p h k)) phi = true) as in_time.
  { intros k phi Hphi%in_arc ?. destruct (schedule phi Hphi). now apply samples_see with (T phi). }
  eapply Rle_trans; [apply (target_bound p h path Hh lambda mu K arc n); rewrite ?size; try tauto|].
  { intros phi _ Hphi. apply in_time; [easy|]. specialize (ends phi (in_arc phi Hphi)). lra. }
  apply Rplus_le_compat; [now apply Rmult_le_compat_l|].
  destruct averaged as [-> | averaged]; [lra|]. apply Rmult_le_compat_l; [easy|].
  apply (late_angles_cost c T); try easy; [lra | apply schedule |].
  intros k phi _ [Hphi unseen]%has_without. split; [now apply in_arc|].
  apply Rnot_lt_le. intros early. now rewrite in_time in unseen.
Qed.

Theorem worst_bound : bounds_worst.
Proof.
  intros c K worst Hc bound (p & T & path & schedule & ends).
  enough (K <= 1 * worst + 0 * (c * 0)) by lra. apply (theorem_A 1 0 c K p T); auto; lra.
Qed.

Theorem average_bound : bounds_average.
Proof.
  intros c K average Hc bound (p & T & path & schedule & averaged).
  destruct (averaged_is_bounded c T average) as (worst & ends); [lra | easy |].
  enough (K <= 0 * worst + 1 * (c * average)) by lra. apply (theorem_A 0 1 c K p T); auto; lra.
Qed.
