(* Interval arithmetic on real numbers, from the Interval library. *)
From Coq Require Import Reals Lra QArith Qreals.
From Interval Require Import Xreal Basic Interval Specific_bigint Specific_ops Float_full.
Open Scope R_scope.

Module F := SpecificFloat BigIntRadix2.
Module I := FloatIntervalFull F.

Definition encloses (X : I.type) (x : R) : Prop := contains (I.convert X) (Xreal x).

Section Operations.
Variable bits : F.precision.

(* An undefined value is enclosed only by the interval that encloses everything. *)
Lemma encloses_anything X x : contains (I.convert X) Xnan -> encloses X x.
Proof. unfold encloses. now destruct (I.convert X). Qed.

Lemma encloses_integer n : encloses (I.fromZ bits n) (IZR n).
Proof. apply I.fromZ_correct. Qed.

Lemma encloses_pi : encloses (I.pi bits) PI.
Proof. apply I.pi_correct. Qed.

Variables (X Y : I.type) (x y : R).
Hypotheses (Hx : encloses X x) (Hy : encloses Y y).

Lemma encloses_neg : encloses (I.neg X) (- x).
Proof. exact (I.neg_correct _ _ Hx). Qed.
Lemma encloses_abs : encloses (I.abs X) (Rabs x).
Proof. exact (I.abs_correct _ _ Hx). Qed.
Lemma encloses_sqrt : encloses (I.sqrt bits X) (sqrt x).
Proof. exact (I.sqrt_correct bits _ _ Hx). Qed.
Lemma encloses_cos : encloses (I.cos bits X) (cos x).
Proof. exact (I.cos_correct bits _ _ Hx). Qed.
Lemma encloses_sin : encloses (I.sin bits X) (sin x).
Proof. exact (I.sin_correct bits _ _ Hx). Qed.
Lemma encloses_atan : encloses (I.atan bits X) (atan x).
Proof. exact (I.atan_correct bits _ _ Hx). Qed.
Lemma encloses_square : encloses (I.sqr bits X) (x ^ 2).
Proof. rewrite <- Rsqr_pow2. exact (I.sqr_correct bits _ _ Hx). Qed.
Lemma encloses_add : encloses (I.add bits X Y) (x + y).
Proof. exact (I.add_correct bits _ _ _ _ Hx Hy). Qed.
Lemma encloses_sub : encloses (I.sub bits X Y) (x - y).
Proof. exact (I.sub_correct bits _ _ _ _ Hx Hy). Qed.
Lemma encloses_mul : encloses (I.mul bits X Y) (x * y).
Proof. exact (I.mul_correct bits _ _ _ _ Hx Hy). Qed.

Lemma encloses_div : encloses (I.div bits X Y) (x / y).
Proof.
  generalize (I.div_correct bits _ _ _ _ Hx Hy). cbn [Xbind2]. unfold Xdiv'.
  destruct (is_zero y); [apply encloses_anything | easy].
Qed.

Lemma encloses_ln : encloses (I.ln bits X) (ln x).
Proof.
  generalize (I.ln_correct bits _ _ Hx). cbn [Xbind]. unfold Xln'.
  destruct (is_positive x); [easy | apply encloses_anything].
Qed.

(* The comparisons say true only when they are certain. *)
Definition surely_le : bool :=
  match I.sign_large (I.sub bits Y X) with Xeq | Xgt => true | _ => false end.
Definition surely_lt : bool :=
  match I.sign_strict (I.sub bits Y X) with Xgt => true | _ => false end.

Lemma surely_le_sound : surely_le = true -> x <= y.
Proof.
  pose proof (I.sub_correct bits _ _ _ _ Hy Hx) as H. unfold surely_le.
  generalize (I.sign_large_correct (I.sub bits Y X)).
  destruct I.sign_large; try discriminate; intros Hsign _; specialize (Hsign _ H); simpl in Hsign.
  - injection Hsign. lra.
  - destruct Hsign. lra.
Qed.

Lemma surely_lt_sound : surely_lt = true -> x < y.
Proof.
  pose proof (I.sub_correct bits _ _ _ _ Hy Hx) as H. unfold surely_lt.
  generalize (I.sign_strict_correct (I.sub bits Y X)).
  destruct I.sign_strict; try discriminate. intros Hsign _.
  destruct (Hsign _ H) as [_ Hpositive]. simpl in Hpositive. lra.
Qed.
End Operations.

Definition rational bits (q : Q) : I.type :=
  I.div bits (I.fromZ bits (Qnum q)) (I.fromZ bits (Zpos (Qden q))).

Lemma encloses_rational bits q : encloses (rational bits q) (Q2R q).
Proof. apply encloses_div; apply encloses_integer. Qed.

Definition minimum bits (X Y : I.type) : I.type :=
  if surely_le bits X Y then X else if surely_le bits Y X then Y else I.join X Y.

Lemma encloses_minimum bits X Y x y :
  encloses X x -> encloses Y y -> encloses (minimum bits X Y) (Rmin x y).
Proof.
  intros Hx Hy. unfold minimum.
  destruct (surely_le bits X Y) eqn:Hxy; [| destruct (surely_le bits Y X) eqn:Hyx].
  - now rewrite Rmin_left by exact (surely_le_sound bits X Y x y Hx Hy Hxy).
  - now rewrite Rmin_right by exact (surely_le_sound bits Y X y x Hy Hx Hyx).
  - apply I.join_correct. unfold Rmin. destruct Rle_dec; [left | right]; assumption.
Qed.

(* Tactics that look inside these drown in the details. Computation still sees through them. *)
Global Opaque encloses surely_le surely_lt rational minimum I.fromZ I.pi I.neg I.abs I.sqrt I.cos
  I.sin I.atan I.ln I.sqr I.add I.sub I.mul I.div.

(* Proves that a formula on intervals encloses the same formula on reals. *)
Ltac enclose :=
  repeat lazymatch goal with
  | |- encloses (I.fromZ _ _) _ => apply encloses_integer
  | |- encloses (I.pi _) _ => apply encloses_pi
  | |- encloses (rational _ _) _ => apply encloses_rational
  | |- encloses (I.neg _) _ => apply encloses_neg
  | |- encloses (I.abs _) _ => apply encloses_abs
  | |- encloses (I.sqrt _ _) _ => apply encloses_sqrt
  | |- encloses (I.cos _ _) _ => apply encloses_cos
  | |- encloses (I.sin _ _) _ => apply encloses_sin
  | |- encloses (I.atan _ _) _ => apply encloses_atan
  | |- encloses (I.ln _ _) _ => apply encloses_ln
  | |- encloses (I.sqr _ _) _ => apply encloses_square
  | |- encloses (I.add _ _ _) _ => apply encloses_add
  | |- encloses (I.sub _ _ _) _ => apply encloses_sub
  | |- encloses (I.mul _ _ _) _ => apply encloses_mul
  | |- encloses (I.div _ _ _) _ => apply encloses_div
  | |- encloses (minimum _ _ _) _ => apply encloses_minimum
  | |- encloses ?X _ => match goal with H : encloses ?Y _ |- _ => constr_eq X Y; exact H end
  end.
