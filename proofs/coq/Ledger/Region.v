(* Sets of angles in [0, 2 pi] whose indicator has a Riemann integral. That is all the measure
   theory that the proof needs. *)
From Coq Require Import Reals Lra Bool.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

Definition bit (b : bool) : R := if b then 1 else 0.

Record region := {
  has : R -> bool;
  integrable : ex_RInt (fun phi => bit (has phi)) 0 (2 * PI) }.

Definition measure (A : region) : R := RInt (fun phi => bit (has A phi)) 0 (2 * PI).

Lemma measure_integral A : is_RInt (fun phi => bit (has A phi)) 0 (2 * PI) (measure A).
Proof. apply (@RInt_correct R_CompleteNormedModule), integrable. Qed.

Lemma measure_is A m : is_RInt (fun phi => bit (has A phi)) 0 (2 * PI) m -> measure A = m.
Proof. apply (@is_RInt_unique R_CompleteNormedModule). Qed.

Lemma constant_between (f : R -> R) a b v : a <= b -> (forall x, a < x < b -> f x = v) ->
  is_RInt f a b ((b - a) * v).
Proof.
  intros Hab constant. apply (is_RInt_ext (fun _ => v)); [| apply @is_RInt_const].
  rewrite Rmin_left, Rmax_right by easy. intros. symmetry. auto.
Qed.

Lemma integrals_join (f : R -> R) a b c x y z :
  is_RInt f a b x -> is_RInt f b c y -> z = x + y -> is_RInt f a c z.
Proof. intros left right ->. exact (is_RInt_Chasles f a b c x y left right). Qed.

Definition nothing : region := {| has _ := false; integrable := ex_RInt_const _ _ 0 |}.

Lemma complement_integral A :
  is_RInt (fun phi => bit (negb (has A phi))) 0 (2 * PI) ((2 * PI - 0) * 1 - measure A).
Proof.
  apply (is_RInt_ext (fun phi => 1 - bit (has A phi))); [intros phi _; destruct has; simpl; lra|].
  apply @is_RInt_minus; [apply @is_RInt_const | apply measure_integral].
Qed.

Definition complement (A : region) : region :=
  {| has phi := negb (has A phi); integrable := ex_intro _ _ (complement_integral A) |}.

Lemma union_integrable A B : ex_RInt (fun phi => bit (has A phi || has B phi)) 0 (2 * PI).
Proof.
  apply (ex_RInt_ext (fun phi => let a := bit (has A phi) in let b := bit (has B phi) in
    / 2 * (a + b + Rabs (a - b)))).
  - intros phi _. destruct (has A phi), (has B phi); simpl; split_Rabs; lra.
  - apply @ex_RInt_scal, @ex_RInt_plus; [apply @ex_RInt_plus | apply ex_RInt_norm, @ex_RInt_minus];
      apply integrable.
Qed.

Definition union (A B : region) : region :=
  {| has phi := has A phi || has B phi; integrable := union_integrable A B |}.

Definition without (A B : region) : region := complement (union (complement A) B).

Lemma has_without A B phi : has (without A B) phi = true <-> has A phi = true /\ has B phi = false.
Proof. simpl. destruct (has A phi), (has B phi); simpl; intuition. Qed.

Lemma measure_nothing : measure nothing = 0.
Proof. rewrite (measure_is nothing _ (is_RInt_const _ _ 0)). apply Rmult_0_r. Qed.

Lemma measure_complement A : measure (complement A) = 2 * PI - measure A.
Proof. rewrite (measure_is (complement A) _ (complement_integral A)). ring. Qed.

Lemma measure_compare A B C D :
  (forall phi, 0 < phi < 2 * PI ->
     bit (has A phi) + bit (has B phi) <= bit (has C phi) + bit (has D phi)) ->
  measure A + measure B <= measure C + measure D.
Proof.
  pose proof PI_RGT_0.
  apply is_RInt_le; [lra | |]; apply @is_RInt_plus; apply measure_integral.
Qed.

Lemma measure_covered A B C :
  (forall phi, 0 < phi < 2 * PI -> has A phi = true -> has B phi = true \/ has C phi = true) ->
  measure A <= measure B + measure C.
Proof.
  intros covered. rewrite <- (Rplus_0_r (measure A)), <- measure_nothing.
  apply measure_compare. intros phi range. specialize (covered phi range).
  destruct (has A phi), (has B phi), (has C phi); simpl; try lra; now destruct covered.
Qed.

Definition within (A B : region) : Prop :=
  forall phi, 0 < phi < 2 * PI -> has A phi = true -> has B phi = true.

Lemma measure_rises A B : within A B -> measure A <= measure B.
Proof.
  intros. rewrite <- (Rplus_0_r (measure B)), <- measure_nothing. apply measure_covered. auto.
Qed.

Lemma measure_nonneg A : 0 <= measure A.
Proof. rewrite <- measure_nothing. now apply measure_rises. Qed.

Lemma interval_exists c : 0 <= c <= 2 * PI ->
  exists A, measure A = c /\ forall phi, has A phi = true -> 0 <= phi <= c.
Proof.
  intros Hc.
  set (inside phi := if Rle_dec 0 phi then if Rle_dec phi c then true else false else false).
  assert (is_RInt (fun phi => bit (inside phi)) 0 (2 * PI) c) as integral.
  { eapply (integrals_join _ _ c);
      [apply constant_between with (v := 1) | apply constant_between with (v := 0) |]; try lra;
      intros phi ?; unfold inside; repeat destruct Rle_dec; simpl; lra. }
  exists {| has := inside; integrable := ex_intro _ _ integral |}. split; [now apply measure_is|].
  intros phi. simpl. unfold inside. now repeat destruct Rle_dec.
Qed.

Lemma integral_within A c : 0 <= c <= 2 * PI ->
  (forall phi, 0 < phi < 2 * PI -> has A phi = true -> phi <= c) ->
  is_RInt (fun phi => bit (has A phi)) 0 c (measure A).
Proof.
  intros Hc early. eapply integrals_join; [apply measure_integral | apply @is_RInt_swap |].
  - apply constant_between with (v := 0); [easy|]. intros phi ?. specialize (early phi ltac:(lra)).
    destruct has; [specialize (early eq_refl); lra | easy].
  - unfold opp; simpl. ring.
Qed.
