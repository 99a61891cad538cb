(* One agent's average on the whole circle is at least 3.549259. *)
From Coq Require Import Reals Lra.
From Interval Require Import Tactic.
From Shoreline Require Import Statement Ledger.Dual Ledger.TheoremA Lower.Balance Lower.Fit.
Open Scope R_scope.

(* Just below 2 * PI - 2 * theta on the best path. *)
Definition unseen : R := 5.1013755.

Theorem circle_certified : certified 0 1 (2 * PI) (2 * PI * 3.549259).
Proof.
  assert (on_circle : 0 <= unseen <= 2 * PI) by (unfold unseen; pose proof PI2_3_2; lra).
  assert (theta : 0.59090488 <= best_theta outward forward unseen <= 0.5909049).
  { unfold unseen. expand_fit. interval with (i_prec 50). }
  assert (fits : balanced_arc outward forward unseen <= 2 * PI).
  { unfold balanced_arc. generalize dependent (best_theta outward forward unseen).
    intros. unfold unseen. interval with (i_prec 50). }
  apply (certified_weaken _ _ _ _ _ _ (certified_balanced fit_near_b unseen on_circle fits) fits).
  generalize dependent (best_theta outward forward unseen). intros.
  unfold unseen. expand_fit. interval with (i_prec 50).
Qed.

Theorem average_at_least average : possible_average (2 * PI) average -> 3.549259 <= average.
Proof.
  intros possible. pose proof PI_RGT_0.
  pose proof (average_bound (2 * PI) _ average ltac:(lra) circle_certified possible). nra.
Qed.
