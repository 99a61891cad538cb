(* What a step does to the potential when both ends of the arc gain (a spread), and when one
   end gains (a sweep). *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Dual Trig Piecewise Potential Points Polar Chord.
Open Scope R_scope.

Section Steps.
Context {given : hypotheses}.

Lemma spread_gains u a b : u <= c -> 0 <= a <= b -> b < PI / 2 ->
  potential u (tan a) <= w u * (tan b - tan a) + potential (u - 2 * (b - a)) (tan b).
Proof.
  intros Hu Ha Hb.
  pose proof (potential_is_paid (fun x => w u * tan (a + x)) (fun x => tan (a + x))
    (fun x => w u * / cos (a + x) ^ 2) (fun x => / cos (a + x) ^ 2) u 2 (b - a)) as paid.
  cbv beta in paid. rewrite Rplus_0_r, Rplus_minus in paid.
  apply Rminus_le. eapply Rle_trans; [| apply Rle_minus, paid]; try lra.
  - intros x Hx. destruct (acute_signs (a + x)); [lra|].
    unfold tan. split; auto_derive; try lra; field [(sin_squared (a + x))]; lra.
  - intros x y slope Hx bound. destruct (acute_signs (a + x)); [lra|]. set (z := a + x) in *.
    assert (slope * sin (2 * z) + y * cos (2 * z) <= w u * 1).
    { apply cauchy_schwarz; [easy | rewrite sin_squared; ring | apply w_nonneg | lra]. }
    replace (_ - _) with ((w u - slope * sin (2 * z) - y * cos (2 * z)) / cos z ^ 2)
      by (rewrite sin_2a, cos_2a_cos; unfold tan; field; lra).
    apply quotient_nonneg; nra.
Qed.

(* The segment from (1, -t) by the vector (vx, vy) meets the tangent at phi at the fraction s of
   its length, at the distance tau from the rim point. *)
Section Segment.
Variables t vx vy : R.
Let speed phi := vx * cos phi + vy * sin phi.
Let s phi := (1 - cos phi + t * sin phi) / speed phi.
Let tau phi := (1 + s phi * vx) * sin phi - (s phi * vy - t) * cos phi.
Let s' phi := tau phi / speed phi.
Let tau' phi := 1 + s' phi * (vx * sin phi - vy * cos phi).

Lemma segment_derive l phi : 0 < speed phi ->
  is_derive (fun x => l * s x) phi (l * s' phi) /\ is_derive tau phi (tau' phi).
Proof.
  unfold tau', s', tau, s, speed. intros ?.
  split; auto_derive; try lra; field [(sin_squared phi)]; lra.
Qed.

Lemma segment_moves_on phi : 0 <= t -> 0 < vx -> 0 < sin phi -> 0 < speed phi -> 0 <= s' phi.
Proof.
  intros ? ? ? ?. pose proof (COS_bound phi).
  assert (0 <= s phi) by (apply quotient_nonneg; nra).
  assert (tau phi * sin phi = 1 - cos phi + s phi * vx)
    by (unfold tau, s, speed in *; field [(sin_squared phi)]; lra).
  apply quotient_nonneg; nra.
Qed.

Lemma segment_is_paid u delta l t' :
  u <= c -> 0 <= t -> 0 < delta < PI -> 0 < vx -> 0 <= l -> vx ^ 2 + vy ^ 2 = l ^ 2 ->
  vx = cos delta + t' * sin delta - 1 -> vy = sin delta - t' * cos delta + t ->
  potential u t <= w u * l + potential (u - delta) t'.
Proof.
  intros Hu Ht Hdelta Hvx Hl length Ex Ey.
  assert (0 < sin delta) by (apply sin_gt_0; lra).
  assert (speed delta = 1 - cos delta + t * sin delta) as last_speed
    by (unfold speed; rewrite Ex, Ey; ring [(sin_squared delta)]).
  assert (0 < speed delta) by (pose proof (sin_squared delta); pose proof (COS_bound delta); nra).
  assert (forall phi, 0 <= phi <= delta -> 0 < speed phi) as forward.
  { intros phi [? [? | ->]]; [|easy].
    assert (0 <= sin phi) by (apply sin_ge_0; lra).
    assert (0 < sin (delta - phi)) by (apply sin_gt_0; lra).
    assert (speed phi * sin delta = vx * sin (delta - phi) + speed delta * sin phi)
      by (unfold speed; rewrite sin_minus; ring). nra. }
  assert (s 0 = 0) as s0 by (unfold s; rewrite cos_0, sin_0; lra).
  assert (s delta = 1) as s1 by (unfold s; rewrite <- last_speed; field; lra).
  assert (tau 0 = t) as tau0 by (unfold tau; rewrite s0, cos_0, sin_0; ring).
  assert (tau delta = t') as tau1 by (unfold tau; rewrite s1, Ex, Ey; ring [(sin_squared delta)]).
  pose proof (potential_is_paid (fun x => w u * l * s x) tau (fun x => w u * l * s' x) tau'
    u 1 delta) as paid. cbv beta in paid. rewrite s0, s1, tau0, tau1, Rmult_1_l in paid.
  apply Rminus_le. eapply Rle_trans; [| apply Rle_minus, paid]; try lra.
  - intros phi Hphi. now apply segment_derive, forward.
  - intros phi y slope Hphi bound. assert (0 < speed phi) by (apply forward; lra).
    assert (0 <= s' phi) by (apply segment_moves_on; auto; apply sin_gt_0; lra).
    assert (slope * speed phi + y * (vy * cos phi - vx * sin phi) <= w u * l).
    { apply cauchy_schwarz; auto using w_nonneg.
      rewrite <- length. unfold speed. ring [(sin_squared phi)]. }
    replace (tau phi) with (s' phi * speed phi) by (unfold s'; field; lra). unfold tau'. nra.
Qed.

End Segment.

(* Go to the rim, and spread from there to the half-width b. *)
Lemma fresh_arc_gains u t b : u <= c -> 0 <= t -> 0 <= b < PI / 2 ->
  potential u t <= w u * (t + tan b) + potential (u - 2 * b) (tan b).
Proof.
  intros Hu Ht Hb. pose proof (spread_gains u 0 b) as grow. rewrite tan_0, !Rminus_0_r in grow.
  pose proof (q_below_w u Hu). unfold potential in *. nra.
Qed.

Lemma sweep_gains u a b delta :
  u <= c -> 0 <= a < PI / 2 -> 0 <= b < PI / 2 -> 0 <= delta <= 2 * b ->
  potential u (tan a) <= w u * chord a b (delta + a - b) + potential (u - delta) (tan b).
Proof.
  intros Hu Ha Hb [[Hdelta | <-] within].
  2: { rewrite <- chord_abs, Rplus_0_l, Rabs_minus_sym, chord_abs, chord_sharing_an_end, Rminus_0_r
         by easy.
       pose proof (q_below_w u Hu). pose proof (q_nonneg u Hu). unfold potential. split_Rabs; nra. }
  destruct within as [within | ->].
  2: { replace (2 * b + a - b) with (a + b) by ring. rewrite chord_touching by easy.
       apply fresh_arc_gains; auto using tan_nonneg. }
  destruct (acute_signs a Ha), (acute_signs b Hb).
  replace (delta + a - b) with (delta - b - - a) by ring. rewrite <- distance_polar by easy.
  apply (segment_is_paid _ (cos (delta - b) / cos b - 1) (sin (delta - b) / cos b + tan a));
    auto using tan_nonneg, distance_nonneg; try lra.
  - enough (1 < cos (delta - b) / cos b) by lra.
    apply Rlt_div_r; [easy|]. rewrite Rmult_1_l, <- (cos_abs (delta - b)).
    apply cos_decreasing_1; try lra; split_Rabs; lra.
  - rewrite distance_squared. simpl. rewrite cos_neg, sin_neg. unfold tan. field. lra.
  - rewrite cos_minus. unfold tan. field. lra.
  - rewrite sin_minus. unfold tan. field. lra.
Qed.

End Steps.
