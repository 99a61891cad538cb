(* One smooth q that stays close to b bounds the integral of the times on every arc.

   J turns where 3 * theta + psi(u) = PI. So u names both an arc and its best theta, and all that is
   left to check is inequalities in the one variable u. *)
From Coq Require Import Reals Ranalysis5 Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Ledger.Dual Ledger.Piecewise Ledger.Reserve Lower.Slope.
Open Scope R_scope.

Lemma certified_weaken lambda mu c K c' K' :
  certified lambda mu c K -> c <= c' -> K' <= K -> certified lambda mu c' K'.
Proof.
  intros (c0 & q & Q & r & Hc & dual & start & above & falls) longer less.
  exists c0, q, Q, r. split; [lra|]. split; [exact dual|]. split; [exact start|].
  split; [|exact falls]. intros x Hx. specialize (above x Hx). lra.
Qed.

Lemma polar x y : 0 < x ->
  x = sqrt (x ^ 2 + y ^ 2) * cos (atan (y / x)) /\ y = sqrt (x ^ 2 + y ^ 2) * sin (atan (y / x)).
Proof.
  intros Hx. rewrite cos_atan, sin_atan.
  assert (0 < 1 + (y / x)²) by (pose proof (Rle_0_sqr (y / x)); lra).
  assert (0 < sqrt (1 + (y / x)²)) by now apply sqrt_lt_R0.
  replace (x ^ 2 + y ^ 2) with (x² * (1 + (y / x)²)) by (unfold Rsqr; field; lra).
  rewrite sqrt_mult_alt, sqrt_Rsqr by (apply Rle_0_sqr || lra). split; field; lra.
Qed.

Section Balance.

(* The field (q', q) is u * (outward, forward). For b, that last vector has the length 1. *)
Variables (Q outward forward outward' forward' : R -> R) (shortfall : R).

Let q u := u * forward u.
Let rho u := sqrt (outward u ^ 2 + forward u ^ 2).

Record near_b : Prop := {
  at_zero : Q 0 = 0 /\ forward 0 = 0;
  Q_derive : forall u, is_derive Q u (q u);
  q_derive : forall u, is_derive q u (u * outward u);
  outward_derive : forall u, is_derive outward u (outward' u);
  forward_derive : forall u, is_derive forward u (forward' u);
  in_quadrant : forall u, 0 <= u <= 2 * PI -> 0 < outward u /\ 0 <= forward u;
  nearly_unit : forall u, 0 <= u <= 2 * PI -> 1 - shortfall <= rho u <= 1;
  turns_slowly : forall u, 0 <= u <= 2 * PI ->
    (forward' u * outward u - forward u * outward' u) / (outward u ^ 2 + forward u ^ 2) <= 3 / 2
}.

Definition heading (u : R) : R := atan (forward u / outward u).
Definition best_theta (u : R) : R := (PI - heading u) / 3.
Definition balanced_arc (u : R) : R := u + 2 * best_theta u.

(* J(theta) on the arc u + 2 * theta, less all that the shortfall can hide. *)
Definition cost_bound (theta u : R) : R :=
  ln ((1 + sin theta) / (1 - sin theta)) + (u + q u * sin theta) / cos theta + Q u
  - 2 * PI * shortfall * (u + 2 * theta).

Hypothesis near : near_b.

Lemma heading_zero : heading 0 = 0.
Proof. unfold heading, Rdiv. now rewrite (proj2 (at_zero near)), Rmult_0_l, atan_0. Qed.

Lemma heading_range u : 0 <= u <= 2 * PI -> 0 <= heading u <= PI / 2.
Proof.
  intros Hu. destruct (in_quadrant near u Hu) as [out fore]. unfold heading.
  split; [|left; apply atan_bound].
  destruct (Rdiv_le_0_compat _ _ fore out) as [positive | <-]; [|rewrite atan_0; lra].
  rewrite <- atan_0. left. now apply atan_increasing.
Qed.

Let arc_slope u :=
  1 - 2 / 3 * ((forward' u * outward u - forward u * outward' u) / (outward u ^ 2 + forward u ^ 2)).

Lemma balanced_arc_derive u : 0 <= u <= 2 * PI -> is_derive balanced_arc u (arc_slope u).
Proof.
  intros Hu. destruct (in_quadrant near u Hu).
  pose proof (outward_derive near u). pose proof (forward_derive near u).
  unfold balanced_arc, best_theta, heading, arc_slope. auto_derive.
  - repeat split; try (eexists; eassumption). lra.
  - erewrite !is_derive_unique by eassumption. field. split; nra.
Qed.

Lemma balanced_arc_rises u v : 0 <= u <= v -> v <= 2 * PI -> balanced_arc u <= balanced_arc v.
Proof.
  intros Hu Hv. apply (rises_by_slope _ arc_slope); [lra | |]; intros x Hx.
  - apply balanced_arc_derive. lra.
  - pose proof (turns_slowly near x ltac:(lra)). unfold arc_slope. lra.
Qed.

Lemma every_arc_is_balanced c :
  2 * PI / 3 <= c <= 2 * PI -> exists u, 0 <= u <= 2 * PI /\ balanced_arc u = c.
Proof.
  intros Hc. pose proof PI_RGT_0.
  destruct (f_interv_is_interv balanced_arc 0 (2 * PI) c) as [u Hu]; [lra | | | now exists u].
  - pose proof (heading_range (2 * PI) ltac:(lra)).
    unfold balanced_arc, best_theta. rewrite heading_zero. lra.
  - intros u Hu. apply derivable_continuous_pt.
    exists (arc_slope u). now apply is_derive_Reals, balanced_arc_derive.
Qed.

Lemma whole_piece (P : R -> R -> R -> Prop) c :
  (forall u, 0 <= u <= c -> P u (q u) (u * outward u)) -> piecewise q Q P 0 c.
Proof.
  intros holds. apply (one_piece _ _ _ _ _ q (fun u => u * outward u) Q).
  intros u Hu. pose proof (Q_derive near u). pose proof (q_derive near u). auto 6.
Qed.

Lemma q_is_dual c : c <= 2 * PI -> is_dual 0 1 c q Q.
Proof.
  intros Hc. split; [unfold q; ring|]. split; [apply near|].
  apply whole_piece. intros u Hu. unfold feasible, weight, q.
  destruct (in_quadrant near u), (nearly_unit near u); try lra.
  assert (outward u ^ 2 + forward u ^ 2 <= 1) by (apply sqrt_le_0; rewrite ?sqrt_1; auto; nra).
  split; nra.
Qed.

(* J turns at the point u0 if that is balanced, or if it is the end of a short arc. *)
Lemma q_turns c best u0 u :
  c = u0 + 2 * best -> 0 <= u0 <= c -> c <= 2 * PI -> 0 <= u <= c ->
  c = balanced_arc u0 \/ u0 = 0 /\ c <= balanced_arc 0 ->
  turns_at 0 1 c best (4 * (c * shortfall)) u (q u) (u * outward u).
Proof.
  intros Ec Hu0 Hc Hu balanced theta Eu in_range.
  assert (on_circle : 0 <= u <= 2 * PI) by lra.
  pose proof (nearly_unit near u on_circle). pose proof (heading_range u on_circle) as Hpsi.
  assert (Hrho : 0 <= rho u <= 1) by (split; [apply sqrt_pos | lra]).
  pose proof (slope_before_balance c theta _ _ in_range Hrho Hpsi) as before.
  pose proof (slope_after_balance c theta _ _ in_range Hrho Hpsi) as after.
  destruct (polar (outward u) (forward u)) as [Eout Efore]; [now apply near|].
  fold (rho u) (heading u) in Eout, Efore. rewrite <- Eu, <- Eout, <- Efore in before, after.
  split; intros side.
  - assert (long : c <= balanced_arc u).
    { pose proof (balanced_arc_rises u0 u ltac:(lra) ltac:(lra)).
      destruct balanced as [|[-> ?]]; lra. }
    unfold balanced_arc, best_theta in long. eapply Rle_trans; [apply before; lra | nra].
  - assert (short : balanced_arc u <= c).
    { pose proof (balanced_arc_rises u u0 ltac:(lra) ltac:(lra)). destruct balanced; lra. }
    unfold balanced_arc, best_theta in short. eapply Rle_trans; [|apply after; lra]. nra.
Qed.

Lemma certified_at_turn c best u :
  c = u + 2 * best -> 0 <= u -> 0 <= best <= PI / 3 -> c <= 2 * PI ->
  c = balanced_arc u \/ u = 0 /\ c <= balanced_arc 0 ->
  certified 0 1 c (cost_bound best u).
Proof.
  intros Ec Hu Hbest Hc balanced. pose proof PI_RGT_0.
  eapply certified_weaken; [apply (certify_by_turn 0 1 c q Q best (4 * (c * shortfall))) | lra |].
  - now apply q_is_dual.
  - split; lra.
  - pose proof (nearly_unit near 0 ltac:(lra)). nra.
  - apply whole_piece. intros v Hv. apply (q_turns c best u); auto. lra.
  - unfold cost_bound, J, first_segment, weight, tan.
    replace (c - 2 * best) with u by lra. rewrite Ec. lra.
Qed.

Theorem certified_straight c : 0 <= c <= 2 * PI / 3 -> certified 0 1 c (cost_bound (c / 2) 0).
Proof.
  intros Hc. apply certified_at_turn; try lra.
  right. unfold balanced_arc, best_theta. rewrite heading_zero. lra.
Qed.

Theorem certified_balanced u :
  0 <= u <= 2 * PI -> balanced_arc u <= 2 * PI ->
  certified 0 1 (balanced_arc u) (cost_bound (best_theta u) u).
Proof.
  intros Hu Hc. pose proof (heading_range u Hu).
  apply certified_at_turn; auto; unfold best_theta; lra.
Qed.

End Balance.

Arguments at_zero {Q outward forward outward' forward' shortfall}.
Arguments every_arc_is_balanced {Q outward forward outward' forward' shortfall}.
Arguments certified_straight {Q outward forward outward' forward' shortfall}.
Arguments certified_balanced {Q outward forward outward' forward' shortfall}.
