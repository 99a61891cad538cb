(* Exact angles, as certificates write them. Ties such as theta = c / 2 survive in this form. *)
From Coq Require Import Reals Lra Bool QArith Qreals.
From Shoreline.Upper Require Import Enclosure Formulas.
Open Scope R_scope.

Record angle := { offset : Q; pis : Q }.

Definition value (a : angle) : R := Q2R (offset a) + Q2R (pis a) * PI.

Definition of_pis (q : Q) : angle := {| offset := 0; pis := q |}.
Definition times (q : Q) (a : angle) : angle := {| offset := q * offset a; pis := q * pis a |}.
Definition less (a b : angle) : angle := {| offset := offset a - offset b; pis := pis a - pis b |}.

Lemma value_of_pis q : value (of_pis q) = Q2R q * PI.
Proof. unfold value, Q2R; simpl. lra. Qed.

Lemma value_times q a : value (times q a) = Q2R q * value a.
Proof. unfold value; simpl. rewrite !Q2R_mult. ring. Qed.

Lemma value_less a b : value (less a b) = value a - value b.
Proof. unfold value; simpl. rewrite !Q2R_minus. ring. Qed.

(* The two terms may nearly cancel, the more so the longer their numbers are. *)
Definition angle_enclosure (precision : positive) (a : angle) : I.type :=
  let bits := F.PtoP (precision + 4 * (Pos.size (Qden (offset a)) + Pos.size (Qden (pis a)))) in
  I.add bits (rational bits (offset a)) (I.mul bits (rational bits (pis a)) (I.pi bits)).

Lemma encloses_angle precision a : encloses (angle_enclosure precision a) (value a).
Proof. unfold angle_enclosure, value. enclose. Qed.

Section Comparisons.
Variable precision : positive.
Let bits := F.PtoP precision.
Let zero := I.fromZ bits 0.

Definition angle_le (a b : angle) : bool := surely_le bits zero (angle_enclosure precision (less b a)).
Definition angle_lt (a b : angle) : bool := surely_lt bits zero (angle_enclosure precision (less b a)).

Lemma angle_le_sound a b : angle_le a b = true -> value a <= value b.
Proof.
  intro H. apply (surely_le_sound _ _ _ _ _ (encloses_integer _ _) (encloses_angle _ _)) in H.
  rewrite value_less in H. lra.
Qed.

Lemma angle_lt_sound a b : angle_lt a b = true -> value a < value b.
Proof.
  intro H. apply (surely_lt_sound _ _ _ _ _ (encloses_integer _ _) (encloses_angle _ _)) in H.
  rewrite value_less in H. lra.
Qed.

Definition angle_eq (a b : angle) : bool := angle_le a b && angle_le b a.

Lemma angle_eq_sound a b : angle_eq a b = true -> value a = value b.
Proof. intro H. apply andb_prop in H as [? ?]. apply Rle_antisym; now apply angle_le_sound. Qed.

(* Rational cosines are exact, for the sake of ties: a t of 1 equals the threshold of a right angle,
   and the first move at pi / 3 has a length of 2. *)
Definition angle_direction (a : angle) : direction :=
  let A := angle_enclosure precision a in
  if angle_eq a (of_pis (1 # 2)) then Build_direction A zero (I.fromZ bits 1)
  else if angle_eq a (of_pis (1 # 3)) then Build_direction A (rational bits (1 # 2)) (I.sin bits A)
  else direction_of bits A.

Lemma holds_angle_direction a : holds_angle (angle_direction a) (value a).
Proof.
  pose proof (encloses_angle precision a). unfold angle_direction.
  destruct angle_eq eqn:Hangle; [| clear Hangle; destruct angle_eq eqn:Hangle; [| enclose_formula]];
    apply angle_eq_sound in Hangle; rewrite value_of_pis in Hangle; unfold holds_angle.
  - replace (value a) with (PI / 2) at 2 3 by lra. rewrite cos_PI2, sin_PI2.
    unfold zero. enclose_formula.
  - replace (value a) with (PI / 3) at 2 by lra. rewrite cos_PI3.
    replace (1 / 2) with (Q2R (1 # 2)) by lra. enclose_formula.
Qed.
End Comparisons.
