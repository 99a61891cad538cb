(* The hypotheses of Theorem A, on a function q and its primitive Q, and what follows from them.

   Time is charged at the weight lambda + mu * u while a measure u is still unseen. So the cost is
   lambda * (the worst time) + mu * (the integral of the times). *)
From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement.
Open Scope R_scope.

(* On each of finitely many closed pieces that cover [a, b], q is differentiable, Q is a primitive
   of q, and P holds of u, q(u) and q'(u). Neighbours share an end, so q may kink but not jump. *)
Inductive piecewise (q Q : R -> R) (P : R -> R -> R -> Prop) : R -> R -> Prop :=
| one_piece a b (f f' F : R -> R) :
    (forall u, a <= u <= b ->
       q u = f u /\ Q u = F u /\ is_derive f u (f' u) /\ is_derive F u (f u) /\ P u (f u) (f' u)) ->
    piecewise q Q P a b
| join_pieces a m b : piecewise q Q P a m -> piecewise q Q P m b -> piecewise q Q P a b.

Section Hypotheses.
Variables (lambda mu c : R) (q Q : R -> R).

Definition weight (u : R) : R := lambda + mu * u.

Definition feasible (u y slope : R) : Prop := 0 <= slope /\ slope ^ 2 + y ^ 2 <= weight u ^ 2.

Definition is_dual : Prop := q 0 = 0 /\ Q 0 = 0 /\ piecewise q Q feasible 0 c.

(* H: the cost of going straight out until an arc of half-width theta is seen. *)
Definition first_segment (theta : R) : R :=
  mu * ln ((1 + sin theta) / (1 - sin theta)) + weight (c - 2 * theta) / cos theta.

Definition J (theta : R) : R :=
  first_segment theta + q (c - 2 * theta) * tan theta + Q (c - 2 * theta).

Definition half_width_in_range (theta : R) : Prop := 0 <= theta <= c / 2 /\ theta < PI / 2.

(* A reserve r starts at or below J, never rises, falls at least as fast as J, and stays above K.
   The best one is J(0) less the integral of max(-J', 0). *)
Definition is_reserve (K : R) (r : R -> R) : Prop :=
  r 0 <= J 0 /\
  (forall x, half_width_in_range x -> K <= r x) /\
  (forall x y, half_width_in_range x -> half_width_in_range y -> x <= y ->
     r y <= r x /\ r y - r x <= J y - J x).

(* J'(theta), from the value y and the slope of q at c - 2 * theta. *)
Definition J_slope (theta y slope : R) : R :=
  (weight (c - 2 * theta) * sin theta - slope * sin (2 * theta) - y * cos (2 * theta))
  / cos theta ^ 2.

(* J falls up to best and rises after it, but for an error in its slope. *)
Definition turns_at (best error : R) (u y slope : R) : Prop :=
  forall theta, u = c - 2 * theta -> half_width_in_range theta ->
    (theta < best -> J_slope theta y slope <= error) /\
    (best < theta -> - error <= J_slope theta y slope).

End Hypotheses.

(* Some q proves the bound K on the cost of seeing a measure c, or already a part c0 of it. *)
Definition certified (lambda mu c K : R) : Prop :=
  exists c0 q Q r, 0 <= c0 <= c /\ is_dual lambda mu c0 q Q /\ is_reserve lambda mu c0 q Q K r.

(* Proved in Reserve.v. *)
Definition turn_certifies : Prop :=
  forall lambda mu c q Q best error,
    is_dual lambda mu c q Q -> half_width_in_range c best -> 0 <= error ->
    piecewise q Q (turns_at lambda mu c best error) 0 c ->
    certified lambda mu c (J lambda mu c q Q best - error * (PI / 2)).

(* The rest are proved in TheoremA.v. *)
Definition bounds_average : Prop :=
  forall c K average, 0 < c <= 2 * PI ->
    certified 0 1 c K -> possible_average c average -> K <= c * average.

Definition bounds_worst : Prop :=
  forall c K worst, 0 < c <= 2 * PI ->
    certified 1 0 c K -> possible_worst c worst -> K <= worst.

Definition bounds_pair_average : Prop :=
  forall B average,
    (forall c, 0 <= c <= PI ->
       exists K1 K2, certified 0 1 c K1 /\ certified 0 1 (2 * PI - c) K2 /\ B <= K1 + K2) ->
    possible_pair_average average -> B <= 2 * PI * average.
