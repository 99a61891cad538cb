(* The mean value theorem across the kinks of q. No other file differentiates q. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline.Ledger Require Import Dual.
Open Scope R_scope.

Lemma piecewise_change q Q q' Q' (P P' : R -> R -> R -> Prop) a b x y :
  piecewise q Q P a b -> a <= x -> y <= b ->
  (forall u, x <= u <= y ->
     q' u = q u /\ Q' u = Q u /\ forall slope, P u (q u) slope -> P' u (q u) slope) ->
  piecewise q' Q' P' x y.
Proof.
  intros pieces; revert x y.
  induction pieces as [a b f f' F piece | a m b _ low _ high]; intros x y Hx Hy same.
  - apply (one_piece _ _ _ _ _ f f' F). intros u Hu.
    destruct (piece u) as (Ef & EF & Df & DF & HP); [lra|].
    destruct (same u Hu) as (-> & -> & weaker). rewrite Ef in weaker. auto 6.
  - destruct (Rle_dec y m); [now apply low|]. destruct (Rle_dec m x); [now apply high|].
    apply (join_pieces _ _ _ _ m); [apply low | apply high]; try lra; intros; apply same; lra.
Qed.

Lemma piecewise_restrict q Q P a b a' b' :
  piecewise q Q P a b -> a <= a' -> b' <= b -> piecewise q Q P a' b'.
Proof. intros pieces Ha Hb. apply (piecewise_change q Q q Q P P a b); auto. Qed.

Lemma rises_by_slope (f f' : R -> R) a b :
  a <= b -> (forall x, a <= x <= b -> is_derive f x (f' x)) ->
  (forall x, a < x < b -> 0 <= f' x) -> f a <= f b.
Proof.
  intros [Hab | ->] derive sign; [|lra].
  destruct (MVT_cor2 f f' a b Hab) as (x & mean & Hx).
  - intros x Hx. now apply is_derive_Reals, derive.
  - specialize (sign x Hx). nra.
Qed.

(* The sum s + q(u) * t + k * Q(u) rises with x if its slope is never negative. *)
Section Total.
Variables (q Q : R -> R) (P : R -> R -> R -> Prop).

(* As x runs, u = start - rate * x falls. *)
Variables (start rate k : R) (s t s' t' : R -> R).
Hypothesis rate_positive : 0 < rate.

Let total (q Q : R -> R) (x : R) : R :=
  s x + q (start - rate * x) * t x + k * Q (start - rate * x).

Let rising_at (x : R) : Prop :=
  forall slope, let y := q (start - rate * x) in
    P (start - rate * x) y slope -> 0 <= s' x + y * t' x - rate * (slope * t x + k * y).

Lemma total_derive f F x slope :
  is_derive s x (s' x) -> is_derive t x (t' x) ->
  let u := start - rate * x in
  is_derive f u slope -> is_derive F u (f u) ->
  is_derive (total f F) x (s' x + f u * t' x - rate * (slope * t x + k * f u)).
Proof.
  intros Ds Dt u Df DF. unfold total. auto_derive; change (start + - (rate * x)) with u.
  - repeat split; eexists; eassumption.
  - erewrite !is_derive_unique by eassumption. ring.
Qed.

Lemma piecewise_rises a b x1 x2 :
  piecewise q Q P a b -> x1 <= x2 -> a <= start - rate * x2 -> start - rate * x1 <= b ->
  (forall x, x1 <= x <= x2 -> is_derive s x (s' x) /\ is_derive t x (t' x)) ->
  (forall x, x1 < x < x2 -> rising_at x) -> total q Q x1 <= total q Q x2.
Proof.
  intros pieces; revert x1 x2.
  induction pieces as [a b f f' F piece | a m b _ low _ high];
    intros x1 x2 Hx Ha Hb derive rising.
  - assert (forall x, x1 <= x <= x2 -> total q Q x = total f F x) as same.
    { intros x ?. unfold total. now destruct (piece (start - rate * x)) as (-> & -> & _); [nra|]. }
    rewrite !same by lra.
    apply rises_by_slope with (f' := fun x => let u := start - rate * x in
      s' x + f u * t' x - rate * (f' u * t x + k * f u)); [easy | |];
      intros x Hin; (destruct (piece (start - rate * x)) as (Ef & _ & Df & DF & HP); [nra|]).
    + destruct (derive x Hin). now apply total_derive.
    + cbv zeta. rewrite <- Ef in *. now apply rising.
  - destruct (Rle_dec (start - rate * x1) m); [now apply low|].
    destruct (Rle_dec m (start - rate * x2)); [now apply high|].
    assert (exists x, start - rate * x = m) as (x & kink)
      by (exists ((start - m) / rate); field; lra).
    assert (x1 <= x <= x2) by nra.
    apply Rle_trans with (total q Q x); [apply high | apply low]; try lra;
      intros; (apply derive || apply rising); lra.
Qed.

End Total.
