(* What the theorems mean. This file imports none of the proof.

   Agents start at the centre of the unit disk, move at speed at most 1, and must see every point of
   an arc of its rim from outside. An average is a Riemann integral, so it exists only for a bounded
   schedule. That other curves do no better is proved on paper, in docs/method-curves.md. *)
From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

Definition point : Type := R * R.

Definition distance (X Y : point) : R :=
  sqrt ((fst X - fst Y) ^ 2 + (snd X - snd Y) ^ 2).

(* X sees the rim point at the angle phi if it is on or beyond the tangent there. *)
Definition sees (X : point) (phi : R) : Prop :=
  1 <= fst X * cos phi + snd X * sin phi.

(* A path gives the agent's place at each time. It may stop, turn back and cross the disk. *)
Definition is_path (p : R -> point) : Prop :=
  p 0 = (0, 0) /\ forall s t, distance (p s) (p t) <= Rabs (s - t).

(* A schedule gives each angle of the arc [0, c] a time at which the path sees it. *)
Definition is_schedule (c : R) (p : R -> point) (T : R -> R) : Prop :=
  forall phi, 0 <= phi <= c -> 0 <= T phi /\ sees (p (T phi)) phi.

(* With two agents, either may be the one that sees the angle. *)
Definition is_pair_schedule (p1 p2 : R -> point) (T : R -> R) : Prop :=
  forall phi, 0 <= phi <= 2 * PI ->
    0 <= T phi /\ (sees (p1 (T phi)) phi \/ sees (p2 (T phi)) phi).

(* is_RInt f a b v says that f has the Riemann integral v over [a, b]. *)
Definition has_average (c : R) (T : R -> R) (average : R) : Prop :=
  is_RInt T 0 c (c * average).

Definition ends_by (c : R) (T : R -> R) (worst : R) : Prop :=
  forall phi, 0 <= phi <= c -> T phi <= worst.

(* The costs that one agent can have on the arc [0, c]. *)
Definition possible_average (c average : R) : Prop :=
  exists p T, is_path p /\ is_schedule c p T /\ has_average c T average.

Definition possible_worst (c worst : R) : Prop :=
  exists p T, is_path p /\ is_schedule c p T /\ ends_by c T worst.

(* Both costs of one and the same path and schedule. Exported certificates state this. *)
Definition possible_costs (c worst average : R) : Prop :=
  0 < c <= 2 * PI /\
  exists p T, is_path p /\ is_schedule c p T /\ ends_by c T worst /\ has_average c T average.

(* The averages that two agents can have on the whole circle. *)
Definition possible_pair_average (average : R) : Prop :=
  exists p1 p2 T, is_path p1 /\ is_path p2 /\ is_pair_schedule p1 p2 T /\
    has_average (2 * PI) T average.

(* No possible cost is below lo, and some possible cost is at most hi. *)
Definition least_between (possible : R -> Prop) (lo hi : R) : Prop :=
  (forall cost, possible cost -> lo <= cost) /\ (exists cost, possible cost /\ cost <= hi).

(* The theorems. Decimals are exact rationals. *)
Definition one_agent_average : Prop :=
  least_between (possible_average (2 * PI)) 3.549259 3.5492602.

Definition one_agent_worst : Prop :=
  forall worst, possible_worst (2 * PI) worst -> 1 + sqrt 3 + 7 * PI / 6 <= worst.

Definition one_agent_worst_attained : Prop :=
  possible_worst (2 * PI) (1 + sqrt 3 + 7 * PI / 6).

Definition two_agents_average : Prop :=
  least_between possible_pair_average 1.793984 1.7939846.
