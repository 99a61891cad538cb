(* The potential q(u) * t + Q(u), where u is unseen and t is the length of the agent's tangents.
   It is 0 for u <= 0, so that no later step has to stop where the last angle is seen. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline.Ledger Require Import Dual Piecewise.
Open Scope R_scope.

(* The hypotheses of Theorem A, as one implicit argument. *)
Class hypotheses := {
  lambda : R; mu : R; c : R; K : R;
  q : R -> R; Q : R -> R; r : R -> R;
  lambda_nonneg : 0 <= lambda;
  mu_nonneg : 0 <= mu;
  c_nonneg : 0 <= c;
  q_is_dual : is_dual lambda mu c q Q;
  r_is_reserve : is_reserve lambda mu c q Q K r }.

Section Potential.
Context {given : hypotheses}.

Definition w (u : R) : R := weight lambda mu (Rmax u 0).
Definition q_ext (u : R) : R := q (Rmax u 0).
Definition Q_ext (u : R) : R := Q (Rmax u 0).
Definition potential (u t : R) : R := q_ext u * t + Q_ext u.

Lemma w_nonneg u : 0 <= w u.
Proof.
  unfold w, weight. pose proof (Rmax_r u 0). pose proof lambda_nonneg. pose proof mu_nonneg. nra.
Qed.

Lemma w_rises u v : u <= v -> w u <= w v.
Proof.
  intros Huv. unfold w, weight. pose proof (Rle_max_compat_r _ _ 0 Huv). pose proof mu_nonneg. nra.
Qed.

Lemma ext_zero u : u <= 0 -> q_ext u = 0 /\ Q_ext u = 0.
Proof. intros Hu. unfold q_ext, Q_ext. rewrite Rmax_right by easy. split; apply q_is_dual. Qed.

Lemma potential_zero u t : u <= 0 -> potential u t = 0.
Proof. intros Hu. unfold potential. destruct (ext_zero u Hu) as [-> ->]. ring. Qed.

Let ext_feasible (u y slope : R) : Prop := 0 <= slope /\ slope ^ 2 + y ^ 2 <= w u ^ 2.

Lemma ext_pieces a : piecewise q_ext Q_ext ext_feasible a c.
Proof.
  apply (join_pieces _ _ _ _ 0).
  - apply (one_piece _ _ _ _ _ (fun _ => 0) (fun _ => 0) (fun _ => 0)). intros u Hu.
    destruct (ext_zero u); [easy|]. pose proof (@is_derive_const _ R_NormedModule 0 u).
    do 4 (split; [easy|]). split; nra.
  - apply (piecewise_change q Q _ _ (feasible lambda mu) _ 0 c); try lra; [apply q_is_dual|].
    intros u Hu. unfold ext_feasible, w, q_ext, Q_ext. now rewrite Rmax_left.
Qed.

Lemma ext_rises k t u v : u <= v <= c ->
  (forall x slope, u < x < v -> 0 <= slope -> 0 <= slope * t + k * q_ext x) ->
  q_ext u * t + k * Q_ext u <= q_ext v * t + k * Q_ext v.
Proof.
  intros Huv sign.
  pose proof (piecewise_rises _ _ _ v 1 (- k) (fun _ => 0) (fun _ => - t) (fun _ => 0) (fun _ => 0)
    Rlt_0_1 _ _ 0 (v - u) (ext_pieces u)) as rises. cbv beta in rises.
  replace (v - 1 * 0) with v in rises by ring. replace (v - 1 * (v - u)) with u in rises by ring.
  apply Rminus_le. eapply Rle_trans; [| apply Rle_minus, rises]; try lra.
  - split; apply @is_derive_const.
  - intros x Hx slope y [Hslope _]. specialize (sign (v - 1 * x) slope). subst y. lra.
Qed.

Lemma q_nonneg u : u <= c -> 0 <= q_ext u.
Proof.
  intros Hu. destruct (Rle_dec u 0) as [Hneg|]; [destruct (ext_zero u Hneg); lra|].
  destruct (ext_zero 0); [lra|].
  enough (q_ext 0 * 1 + 0 * Q_ext 0 <= q_ext u * 1 + 0 * Q_ext u) by lra.
  apply ext_rises; intros; lra.
Qed.

Lemma potential_rises t u v : 0 <= t -> u <= v <= c -> potential u t <= potential v t.
Proof.
  intros Ht Huv. unfold potential. rewrite <- (Rmult_1_l (Q_ext u)), <- (Rmult_1_l (Q_ext v)).
  apply ext_rises; [easy|]. intros x slope ? ?. assert (0 <= q_ext x) by (apply q_nonneg; lra). nra.
Qed.

Lemma q_below_w u : u <= c -> q_ext u <= w u.
Proof.
  intros Hu. assert (u <= u <= c) as inside by lra. revert inside.
  generalize (ext_pieces u). generalize u at 1 2, c. intros a b pieces.
  induction pieces as [a b f f' F piece | a m b _ low _ high]; intros inside.
  - destruct (piece u inside) as (-> & _ & _ & _ & _ & bound). pose proof (w_nonneg u). nra.
  - destruct (Rle_dec u m); [apply low | apply high]; lra.
Qed.

(* The cost s plus the potential cannot fall, if that holds for every value and slope of q that the
   weight at the start allows. *)
Lemma potential_is_paid (s t s' t' : R -> R) u rate length :
  u <= c -> 0 < rate -> 0 <= length ->
  (forall x, 0 <= x <= length -> is_derive s x (s' x) /\ is_derive t x (t' x)) ->
  (forall x y slope, 0 < x < length -> slope ^ 2 + y ^ 2 <= w u ^ 2 ->
     0 <= s' x + y * t' x - rate * (slope * t x + y)) ->
  s 0 + potential u (t 0) <= s length + potential (u - rate * length) (t length).
Proof.
  intros Hu Hrate Hlength derive sign.
  pose proof (piecewise_rises _ _ _ u rate 1 s t s' t' Hrate _ _ 0 length
    (ext_pieces (u - rate * length))) as rises. cbv beta in rises.
  replace (u - rate * 0) with u in rises by ring. unfold potential.
  apply Rminus_le. eapply Rle_trans; [| apply Rle_minus, rises]; auto; try lra.
  intros x Hx slope y [_ bound]. rewrite Rmult_1_l. apply (sign x y slope Hx).
  assert (w (u - rate * x) <= w u) by (apply w_rises; nra).
  pose proof (w_nonneg (u - rate * x)). nra.
Qed.

End Potential.
