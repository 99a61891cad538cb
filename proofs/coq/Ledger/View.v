(* The angles that a point sees have the measure of its arc, wherever that wraps past 0. *)
From Coq Require Import Reals Lra Bool List.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement.
From Shoreline.Ledger Require Import Points Polar Region.
Open Scope R_scope.

Definition in_view (X : point) (phi : R) : bool :=
  if Rle_dec 1 (fst X * cos phi + snd X * sin phi) then true else false.

Lemma in_view_sees X phi : in_view X phi = true <-> sees X phi.
Proof. unfold in_view, sees. now destruct Rle_dec. Qed.

Lemma in_view_bit X phi : (sees X phi -> bit (in_view X phi) = 1) /\
  (~ sees X phi -> bit (in_view X phi) = 0).
Proof. rewrite <- in_view_sees. now destruct in_view. Qed.

Lemma periodic_integral (f : R -> R) a v : (forall x, f (x + 2 * PI) = f x) -> 0 <= a <= 2 * PI ->
  is_RInt f a (a + 2 * PI) v -> is_RInt f 0 (2 * PI) v.
Proof.
  intros period Ha whole.
  destruct (ex_RInt_Chasles_1 f a (2 * PI) (a + 2 * PI)) as [x early]; [lra | now exists v |].
  apply (integrals_join _ _ a _ (- x + v) x); [| easy | lra].
  apply (is_RInt_ext (fun y => scal 1 (f (1 * y + 2 * PI)))).
  - intros y _. rewrite period, (Rmult_1_l y). apply Rmult_1_l.
  - apply @is_RInt_comp_lin. rewrite !Rmult_1_l, Rplus_0_l.
    exact (is_RInt_Chasles _ _ _ _ _ _ (is_RInt_swap _ _ _ _ early) whole).
Qed.

Lemma view_integral X : is_RInt (fun phi => bit (in_view X phi)) 0 (2 * PI) (2 * half_width X).
Proof.
  pose proof (half_width_acute X). destruct (Rle_dec 1 (norm2 X)) as [HX | inside].
  - destruct (centre_near (2 * PI) X HX) as (m & near & centre).
    apply Rabs_le_between in near. apply (periodic_integral _ (m - PI)); [| lra |].
    { intros x. unfold in_view. rewrite cos_plus, sin_plus, cos_2PI, sin_2PI.
      now rewrite !Rmult_0_r, !Rmult_1_r, Rminus_0_r, Rplus_0_r. }
    eapply (integrals_join _ _ (m - half_width X));
      [ apply constant_between with (v := 0)
      | eapply (integrals_join _ _ (m + half_width X));
          [ apply constant_between with (v := 1)
          | apply constant_between with (v := 0)
          | reflexivity ]
      | ]; try lra;
      intros phi ?; apply in_view_bit; rewrite (sees_near X m phi centre); split_Rabs; lra.
  - replace (2 * half_width X) with ((2 * PI - 0) * 0)
      by (unfold half_width, tangent; rewrite sqrt_neg_0, atan_0; lra).
    apply constant_between; [lra|]. intros phi _. apply in_view_bit.
    now intros seen%sees_outside.
Qed.

Definition view (X : point) : region :=
  {| has := in_view X; integrable := ex_intro _ _ (view_integral X) |}.

Lemma has_view X phi : has (view X) phi = true <-> sees X phi.
Proof. apply in_view_sees. Qed.

Lemma measure_view X : measure (view X) = 2 * half_width X.
Proof. apply measure_is, view_integral. Qed.

(* The angles seen from any point of a list. *)
Definition seen (points : list point) : region :=
  fold_right (fun X => union (view X)) nothing points.

Lemma seen_cons X points phi :
  has (seen (X :: points)) phi = true <-> sees X phi \/ has (seen points) phi = true.
Proof. simpl. now rewrite orb_true_iff, in_view_sees. Qed.

Lemma measure_seen_one X : measure (seen (X :: nil)) = 2 * half_width X.
Proof.
  rewrite <- measure_view. apply Rle_antisym; apply measure_rises; intros phi _; simpl;
    now rewrite orb_false_r.
Qed.

Lemma growth_gains X Y points : (forall phi, sees X phi -> sees Y phi) ->
  measure (seen (Y :: points)) <= measure (seen (X :: points)) + 2 * (half_width Y - half_width X).
Proof.
  intros grows.
  enough (measure (seen (Y :: points)) + measure (view X) <=
          measure (seen (X :: points)) + measure (view Y)) by (rewrite !measure_view in *; lra).
  apply measure_compare. intros phi _. specialize (grows phi). rewrite <- !in_view_sees in grows.
  simpl. destruct (in_view X phi); [rewrite grows by easy | destruct in_view];
    destruct has; simpl; lra.
Qed.
