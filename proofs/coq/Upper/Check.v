(* The checker for EPS certificates, and the theorem that it is sound. *)
From Coq Require Import Reals Lra List Bool QArith Qreals.
From Shoreline Require Import Statement.
From Shoreline.Upper Require Import Plane Polyline Cover Segment Eps Enclosure Formulas Walk.
From Shoreline.Upper Require Export Angle.
Open Scope R_scope.

Record certificate := { arc : angle; theta : angle; t_values : list Q }.

(* What the first move leaves unseen, and the angle between two vertices. *)
Definition first_gap (e : certificate) : angle := less (arc e) (times 2 (theta e)).
Definition step (e : certificate) : angle :=
  times (/ inject_Z (Z.of_nat (length (t_values e)))) (first_gap e).

Lemma steps_fill_gap e :
  t_values e <> nil -> value (first_gap e) = INR (length (t_values e)) * value (step e).
Proof.
  unfold step. rewrite value_times, INR_IZR_INZ. destruct (t_values e) as [| t rest]; [easy |].
  intros _. unfold Q2R. cbn [length Z.of_nat inject_Z Qinv Qnum Qden]. field. now apply not_0_IZR.
Qed.

Section Check.
(* The working precision is in bits. *)
Variables (precision : positive) (e : certificate) (worst average : Q).
Let bits := F.PtoP precision.
Let zero := I.fromZ bits 0.
Let Worst := rational bits worst.
Local Notation "a <=? b" := (angle_le precision a b).
Local Notation "a <? b" := (angle_lt precision a b).

Definition in_range : bool :=
  (of_pis 0 <? arc e) && (arc e <=? of_pis 2) && (of_pis 0 <=? theta e) && (theta e <? of_pis (1 # 2)).

(* The cost of all moves after the first, which ends at the time S in (1, T). *)
Definition later_moves (S T : I.type) : option I.type :=
  if first_gap e <=? of_pis 0 then Some zero
  else if (of_pis 0 <? step e) && (step e <? of_pis 1) then
    walk bits (angle_direction precision (step e)) Worst S T
      (angle_enclosure precision (first_gap e)) (t_values e)
  else None.

Definition check : bool :=
  let Theta := angle_direction precision (theta e) in
  let T := I.div bits (sine Theta) (cosine Theta) in
  let origin := (zero, zero) in
  let B := (I.fromZ bits 1, T) in
  let S := I.div bits (I.fromZ bits 1) (cosine Theta) in
  let First := i_crossing_integral bits zero origin B (straight_ahead bits)
                 (direction_of bits (I.mul bits (I.fromZ bits 2) (radians Theta))) in
  match later_moves S T with
  | Some Later =>
    in_range && surely_le bits S Worst &&
    surely_le bits (I.div bits (I.add bits First Later) (angle_enclosure precision (arc e)))
      (rational bits average)
  | None => false
  end.

Let c := value (arc e).
Let th := value (theta e).
Let later_vertices := vertices (2 * th) (value (step e)) (map Q2R (t_values e)).

Lemma in_range_sound : in_range = true -> 0 < c <= 2 * PI /\ 0 <= th < PI / 2.
Proof.
  unfold in_range. rewrite !andb_true_iff. intros [[[H1 H2] H3] H4].
  apply angle_lt_sound in H1, H4. apply angle_le_sound in H2, H3.
  rewrite value_of_pis in *. unfold c, th. lra.
Qed.

Lemma later_moves_sound p S T s Later :
  in_range = true -> encloses S s -> encloses T (tan th) -> 0 <= s ->
  follows p s (1, tan th) later_vertices -> later_moves S T = Some Later ->
  exists later, encloses Later later /\ forall first,
    covers p 0 (2 * th) (Q2R worst) first -> covers p 0 c (Q2R worst) (first + later).
Proof.
  intros Hrange HS HT Hs Hfollows. apply in_range_sound in Hrange as [Hc Hth].
  assert (Hgap : value (first_gap e) = c - 2 * th).
  { unfold first_gap. rewrite value_less, value_times. unfold c, th. lra. }
  unfold later_moves. destruct (_ <=? _) eqn:Hdone.
  { apply angle_le_sound in Hdone. rewrite value_of_pis in Hdone. intros [= <-].
    exists 0. split; [apply encloses_integer |]. intros first H.
    apply (covers_less _ _ _ _ _ _ _ _ H); lra. }
  destruct (_ && _) eqn:Hstep; [| discriminate]. apply andb_prop in Hstep as [Hlow Hhigh].
  apply angle_lt_sound in Hlow, Hhigh. rewrite value_of_pis in Hlow, Hhigh. intro Hwalk.
  destruct (walk_sound bits _ _ p _ _ (holds_angle_direction precision (step e))
              (encloses_rational bits worst) ltac:(lra) (t_values e) S T _ s (tan th) _ (2 * th) Later
              HS HT (encloses_angle precision (first_gap e)) Hs) as (later & HLater & Hlater).
  - apply Rmult_le_pos; [apply sin_ge_0 | left; apply Rinv_0_lt_compat, cos_gt_0]; lra.
  - unfold blind_arc. rewrite atan_tan; lra.
  - right. apply steps_fill_gap. intro Hempty. rewrite Hempty in Hwalk. discriminate.
  - now rewrite first_vertex.
  - exact Hwalk.
  - exists later. split; [easy |]. intros first H. apply (covers_join _ _ _ _ _ _ _ H).
    apply (covers_less _ _ _ _ _ _ _ _ Hlater); lra.
Qed.

Theorem check_sound :
  check = true -> exists a, possible_costs c (Q2R worst) a /\ a <= Q2R average.
Proof.
  unfold check. destruct later_moves as [Later |] eqn:Hlater; [| discriminate].
  rewrite !andb_true_iff. intros [[Hrange Hworst] Haverage].
  destruct (in_range_sound Hrange) as [Hc Hth].
  pose proof (encloses_angle precision (arc e) : encloses _ c).
  pose proof (holds_angle_direction precision (theta e) : holds_angle _ th).
  pose proof (holds_straight_ahead bits). unfold zero, Worst in Hworst, Haverage, Hlater.
  destruct (polyline_is_path ((1, tan th) :: later_vertices)) as (p & Hpath & Hfirst & Hfollows).
  assert (Hlength : 0 + distance (0, 0) (1, tan th) = 1 / cos th) by (rewrite first_length; lra).
  rewrite Hlength in Hfollows. apply (later_moves_sound p _ _ (1 / cos th)) in Hlater
    as (later & HLater & extend); try assumption; try solve [enclose_formula].
  2: { pose proof (distance_nonneg (0, 0) (1, tan th)). lra. }
  apply (first_move p th (Q2R worst)), extend in Hfirst; [| easy | rewrite Hlength; by_comparison Hworst].
  destruct (costs_of_cover p c _ _ Hpath Hc Hfirst) as (a & Hcosts & Ha).
  exists a. split; [easy |]. apply (Rle_trans _ _ _ Ha). by_comparison Haverage.
Qed.
End Check.

Lemma costs_on_same_arc c c' worst average :
  possible_costs c worst average -> c = c' -> possible_costs c' worst average.
Proof. now intros H <-. Qed.

(* Proves an exported theorem from `checked : check _ _ _ _ = true`. *)
Ltac costs_from checked :=
  let average := fresh in let Hcosts := fresh in let Haverage := fresh in
  destruct (check_sound _ _ _ _ checked) as (average & Hcosts & Haverage);
  eexists; exists average; split;
    [apply (costs_on_same_arc _ _ _ _ Hcosts); unfold value; simpl; lra | clear Hcosts; lra].
