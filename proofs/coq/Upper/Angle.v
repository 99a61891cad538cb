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

(* Only at a right angle can a rational t equal the threshold, so there the direction is exact. *)
Definition angle_direction (a : angle) : direction :=
  let A := angle_enclosure precision a in
  if angle_le a (of_pis (1 # 2)) && angle_le (of_pis (1 # 2)) a
  then Build_direction A zero (I.fromZ bits 1) else direction_of bits A.

Lemma holds_angle_direction a : holds_angle (angle_direction a) (value a).
Proof.
  pose proof (encloses_angle precision a). unfold angle_direction.
  destruct (_ && _) eqn:Hright; [| enclose_formula].
  apply andb_prop in Hright as [Hlow Hhigh]. apply angle_le_sound in Hlow, Hhigh.
  rewrite value_of_pis in *. split; [easy |]. replace (value a) with (PI / 2) by lra.
  rewrite cos_PI2, sin_PI2. split; apply encloses_integer.
Qed.
End Comparisons.
