(* Two agents: one sees half the circle, and the other does the same on the opposite side. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement Upper.Plane Upper.Cover.
Open Scope R_scope.

Theorem pair_from_half_circle worst average :
  possible_costs PI worst average -> possible_pair_average average.
Proof.
  intros (_ & p & T & [Hstart Hspeed] & Hschedule & _ & Haverage). pose proof PI_RGT_0.
  set (both phi := if Rle_dec phi PI then T phi else T (phi - PI)).
  exists p, (fun t => rotate PI (p t)), both. split; [easy |]. split; [split | split].
  - rewrite Hstart. unfold rotate; simpl. f_equal; ring.
  - intros s t. now rewrite distance_rotate.
  - intros phi Hphi. unfold both. destruct Rle_dec.
    + destruct (Hschedule phi); [lra | auto].
    + destruct (Hschedule (phi - PI)) as [Htime Hsees]; [lra |]. split; [easy | right].
      replace phi with (PI + (phi - PI)) at 2 by ring.
      change (1 <= height (rotate PI (p (T (phi - PI)))) (PI + (phi - PI))).
      now rewrite height_rotate.
  - unfold has_average. replace (2 * PI * average) with (PI * average + PI * average) by ring.
    apply (is_RInt_Chasles both 0 PI (2 * PI)).
    + apply (is_RInt_inside T); [lra | | easy]. intros. unfold both. destruct Rle_dec; lra.
    + apply (is_RInt_inside (fun phi => 1 * T (1 * phi + - PI))); [lra | |].
      * intros. unfold both. rewrite !Rmult_1_l. destruct Rle_dec; [lra | reflexivity].
      * apply (is_RInt_comp_lin T 1 (- PI)).
        replace (1 * PI + - PI) with 0 by ring. now replace (1 * (2 * PI) + - PI) with PI by ring.
Qed.
