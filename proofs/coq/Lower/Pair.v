(* However two agents split the circle, their average is at least 1.793984.

   The bound for each arc c lies above one line through c = PI, whose slope cancels in the sum. *)
From Coq Require Import Reals Lra.
From Interval Require Import Tactic.
From Shoreline Require Import Statement Ledger.Dual Ledger.TheoremA Lower.Balance Lower.Fit.
Open Scope R_scope.

(* The slope is the length of the best path for half the circle. *)
Definition line (c : R) : R := PI * 1.793984 + 3.650915 * (c - PI).

Lemma straight_above_line c :
  0 <= c <= 2 * PI / 3 -> 0 <= cost_bound Q forward shortfall (c / 2) 0 - line c.
Proof.
  intros Hc. unfold cost_bound, line, shortfall.
  rewrite (proj1 (at_zero fit_near_b)), Rmult_0_l. interval with (i_bisect c, i_prec 30).
Qed.

Lemma balanced_above_line u :
  0 <= u <= 2 * PI ->
  0 <= cost_bound Q forward shortfall (best_theta outward forward u) u
       - line (balanced_arc outward forward u).
Proof.
  intros Hu. unfold line. expand_fit. interval with (i_bisect u, i_taylor u, i_degree 4, i_prec 40).
Qed.

Theorem line_certified c : 0 <= c <= 2 * PI -> certified 0 1 c (line c).
Proof.
  intros Hc. destruct (Rle_dec c (2 * PI / 3)).
  - eapply certified_weaken; [apply (certified_straight fit_near_b c) | |]; try lra.
    pose proof (straight_above_line c). lra.
  - destruct (every_arc_is_balanced fit_near_b c) as (u & Hu & <-); [lra|].
    eapply certified_weaken; [apply (certified_balanced fit_near_b u) | |]; try lra.
    pose proof (balanced_above_line u Hu). lra.
Qed.

Theorem splits_certified c :
  0 <= c <= PI ->
  exists K1 K2, certified 0 1 c K1 /\ certified 0 1 (2 * PI - c) K2 /\ 2 * PI * 1.793984 <= K1 + K2.
Proof.
  intros Hc. exists (line c), (line (2 * PI - c)).
  repeat split; try apply line_certified; unfold line; lra.
Qed.

Theorem pair_average_at_least average : possible_pair_average average -> 1.793984 <= average.
Proof.
  intros possible. pose proof PI_RGT_0.
  pose proof (pair_average_bound _ average splits_certified possible). nra.
Qed.
