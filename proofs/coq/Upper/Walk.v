(* Walks along an EPS path on intervals, and sums the times at which it sees the angles.
   Angles are measured from the last vertex's. Those from 0 to `gap` are still to be seen. *)
From Coq Require Import Reals Lra List Bool QArith.
From Shoreline Require Import Statement.
From Shoreline.Upper Require Import Plane Polyline Cover Segment Tangent Eps Enclosure Formulas.
Open Scope R_scope.

Section Walk.
Variables (bits : F.precision) (D : direction) (Worst : I.type).
Local Notation "X <=? Y" := (surely_le bits X Y).
Local Notation "X <? Y" := (surely_lt bits X Y).
Local Notation zero := (I.fromZ bits 0).
Local Notation one := (I.fromZ bits 1).
Local Notation start T := (one, I.neg T).

Definition straight_ahead : direction := Build_direction zero one zero.

Lemma holds_straight_ahead : holds_angle straight_ahead 0.
Proof. unfold holds_angle, straight_ahead. rewrite cos_0, sin_0. enclose_formula. Qed.

(* The cost of the angles from 0 to Y on the move from (1, -T) to B. It fails if B is short of the
   threshold, or if they are seen later than Worst. *)
Definition forward (S T : I.type) (B : box) (Y : direction) : option I.type :=
  let in_time := I.add bits S (i_distance bits (start T) B) <=? Worst in
  if one <? fst B then
    if in_time || (i_crossing_time bits S (start T) B Y <=? Worst)
    then Some (i_crossing_integral bits S (start T) B straight_ahead Y) else None
  else if (one <=? fst B) && (fst B <=? one) then
    if in_time || (i_tangent_time bits S T (radians Y) <=? Worst)
    then Some (i_tangent_integral bits S T (radians Y)) else None
  else None.

(* What is left of the gap once the next vertex has looked back, and the cost of the rest. *)
Definition backward (S T T' Gap : I.type) : I.type * I.type :=
  if Gap <=? I.pi bits then (Gap, zero) else
  let B := vertex_box bits D T' in
  let Rear := I.add bits (radians D) (i_blind_arc bits T') in
  if Gap <=? Rear then (Gap, zero) else
  let Y := direction_of bits Gap in
  (minimum bits Gap Rear,
   if (Rear <=? Gap) && (zero <? i_along bits (start T) B Y)
   then i_crossing_integral bits S (start T) B (direction_of bits Rear) Y
   else I.mul bits (I.add bits S (i_distance bits (start T) B)) (I.abs (I.sub bits Gap Rear))).

Definition is_last (rest : list Q) : bool := match rest with nil => true | _ => false end.

Fixpoint walk (S T Gap : I.type) (ts : list Q) : option I.type :=
  match ts with
  | nil => None
  | t' :: rest =>
    let T' := rational bits t' in
    let B := vertex_box bits D T' in
    if is_last rest || (Gap <=? radians D) then
      forward S T B (direction_of bits (I.neg (minimum bits (I.neg zero) (I.neg Gap))))
    else
      let S' := I.add bits S (i_distance bits (start T) B) in
      if (zero <=? T') && (S' <=? Worst) then
        let (Left, Behind) := backward S T T' Gap in
        match forward S T B D, walk S' T' (I.sub bits Left (radians D)) rest with
        | Some Ahead, Some Later => Some (I.add bits Ahead (I.add bits Later Behind))
        | _, _ => None
        end
      else None
  end.

Variables (p : R -> point) (d worst : R).
Hypotheses (HD : holds_angle D d) (HWorst : encloses Worst worst) (Hd : 0 < d < PI).

Definition bounds_cover (Total : I.type) (a b : R) : Prop :=
  exists total, encloses Total total /\ covers p a b worst total.

Section Step.
Variables (S T T' : I.type) (s t t' phi : R).
Hypotheses (HS : encloses S s) (HT : encloses T t) (HT' : encloses T' t').
Hypotheses (Hs : 0 <= s) (Ht : 0 <= t).
Hypothesis Hmoves : moves p s (rotate phi (1, - t)) (rotate phi (vertex d t')).

Lemma forward_sound Y y Total :
  holds_angle Y y -> 0 <= y <= d -> forward S T (vertex_box bits D T') Y = Some Total ->
  bounds_cover Total (phi + 0) (phi + y).
Proof.
  intros HY Hy. pose proof holds_straight_ahead. unfold forward.
  destruct (one <? _) eqn:Hbeyond; [| destruct (_ && _) eqn:Hon; [| discriminate]];
    (destruct (_ || _) eqn:Htime; [| discriminate]); apply orb_prop in Htime; intros [= <-].
  - exists (crossing_integral s (1, - t) (vertex d t') 0 y). split; [enclose_formula |].
    apply forward_by_crossing; auto; [by_comparison Hbeyond |].
    destruct Htime as [Htime | Htime]; [left | right]; by_comparison Htime.
  - exists (tangent_integral s t y). split; [enclose_formula |].
    apply andb_prop in Hon as [Hlow Hhigh]. apply (forward_by_tangent p s phi d t t'); auto.
    + apply Rle_antisym; [by_comparison Hhigh | by_comparison Hlow].
    + destruct Htime as [Htime | Htime]; [left | right]; by_comparison Htime.
Qed.

Lemma backward_sound Gap gap Left Behind :
  encloses Gap gap -> gap <= blind_arc t -> 0 <= t' ->
  s + distance (1, - t) (vertex d t') <= worst -> backward S T T' Gap = (Left, Behind) ->
  let left := Rmin gap (d + blind_arc t') in
  encloses Left left /\ exists behind, encloses Behind behind /\ forall a total,
    covers p a (phi + left) worst total -> covers p a (phi + gap) worst (total + behind).
Proof.
  intros HGap Hgap Ht' Hworst Hresult left. unfold backward in Hresult.
  assert (unchanged : gap <= d + blind_arc t' -> (Gap, zero) = (Left, Behind) ->
    encloses Left left /\ exists behind, encloses Behind behind /\ forall a total,
      covers p a (phi + left) worst total -> covers p a (phi + gap) worst (total + behind)).
  { intros H [= <- <-]. unfold left. rewrite Rmin_left by easy. split; [easy |].
    exists 0. split; [enclose |]. intros. now rewrite Rplus_0_r. }
  destruct (Gap <=? I.pi bits) eqn:Hsmall.
  { assert (gap <= PI) by by_comparison Hsmall. pose proof (blind_arc_range t' Ht').
    apply unchanged; [lra | easy]. }
  destruct (Gap <=? I.add _ _ _) eqn:Hbefore; [apply unchanged; [by_comparison Hbefore | easy] |].
  injection Hresult as <- <-. split; [unfold left; enclose_formula |].
  match goal with |- exists _, encloses ?B _ /\ _ =>
    assert (Hrear : bounds_cover B (phi + (d + blind_arc t')) (phi + gap)) end.
  { destruct (_ && _) eqn:Hsure; eexists; apply and_comm; split.
    - apply andb_prop in Hsure as [Hafter Halong].
      apply (backward_by_crossing p s phi d t t'); auto; [split; [| easy] |].
      + by_comparison Hafter.
      + by_comparison Halong.
    - enclose_formula.
    - now apply (backward_at_once p s phi d t t').
    - enclose_formula. }
  destruct Hrear as (behind & HBehind & Hrear). exists behind. split; [easy |].
  intros a total. unfold left, Rmin. destruct Rle_dec; intro H.
  - destruct Hrear. apply (covers_less _ _ _ _ _ _ _ _ H); lra.
  - exact (covers_join _ _ _ _ _ _ _ H Hrear).
Qed.
End Step.

Theorem walk_sound ts : forall S T Gap s t gap phi Total,
  encloses S s -> encloses T t -> encloses Gap gap -> 0 <= s -> 0 <= t ->
  gap <= blind_arc t -> gap <= INR (length ts) * d ->
  follows p s (vertex phi t) (vertices phi d (map Q2R ts)) ->
  walk S T Gap ts = Some Total -> bounds_cover Total phi (phi + gap).
Proof.
  induction ts as [| t' rest IH]; [discriminate |].
  intros S T Gap s t gap phi Total HS HT HGap Hs Ht Hblind Hreach [Hmoves Hfollows].
  pose proof (encloses_rational bits t') as HT'. cbn [length] in Hreach. rewrite S_INR in Hreach.
  rewrite (vertex_rotated phi), next_vertex_rotated in Hmoves.
  rewrite (vertex_rotated phi), (next_vertex_rotated phi d), distance_rotate,
    <- next_vertex_rotated in Hfollows.
  pose proof (forward_sound S T _ s t _ phi HS HT HT' Hs Ht Hmoves) as see_ahead.
  cbn [walk]. destruct (_ || _) eqn:Hends.
  { assert (Hgap : gap <= d).
    { apply orb_prop in Hends as [H | H]; [| by_comparison H].
      destruct rest; [simpl in Hreach; lra | discriminate]. }
    assert (Hy : 0 <= - Rmin (Ropp 0) (- gap) <= d /\ gap <= - Rmin (Ropp 0) (- gap))
      by (unfold Rmin; destruct Rle_dec; lra).
    intro H. apply (see_ahead _ (- Rmin (Ropp 0) (- gap))) in H; [| enclose_formula | easy].
    destruct H as (total & ? & H). exists total. split; [easy |].
    apply (covers_less _ _ _ _ _ _ _ _ H); lra. }
  destruct (_ && _) eqn:Hsure; [| discriminate]. apply andb_prop in Hsure as [Hsign Htime].
  set (s' := s + distance (1, - t) (vertex d (Q2R t'))) in *.
  assert (Ht' : 0 <= Q2R t') by by_comparison Hsign.
  assert (Hworst : s' <= worst) by (unfold s'; by_comparison Htime).
  destruct (backward _ _ _ _) as [Left Behind] eqn:Hback.
  destruct (backward_sound S T _ s t _ phi HS HT HT' Hs Ht Hmoves _ _ _ _ HGap Hblind Ht' Hworst Hback)
    as (HLeft & behind & HBehind & extend).
  pose proof (Rmin_l gap (d + blind_arc (Q2R t'))). pose proof (Rmin_r gap (d + blind_arc (Q2R t'))).
  set (left := Rmin _ _) in *.
  destruct (forward S T _ D) as [Ahead |] eqn:Hahead; [| discriminate].
  destruct (walk _ _ _ rest) as [Later |] eqn:Hlater; [| discriminate]. intros [= <-].
  apply (see_ahead D d) in Hahead as (ahead & HAhead & Hahead); [| easy | lra].
  apply (IH _ _ _ s' (Q2R t') (left - d) (phi + d)) in Hlater as (later & HLater & Hlater);
    try assumption; try lra.
  - exists (ahead + (later + behind)). split; [enclose |].
    rewrite Rplus_0_r in Hahead. apply (covers_join _ _ _ _ _ _ _ Hahead), extend.
    apply (covers_less _ _ _ _ _ _ _ _ Hlater); lra.
  - unfold s'. enclose_formula.
  - enclose_formula.
  - pose proof (distance_nonneg (1, - t) (vertex d (Q2R t'))). unfold s'. lra.
Qed.
End Walk.
