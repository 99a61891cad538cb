(* The formulas of Segment.v, Tangent.v and Eps.v, on intervals. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement.
From Shoreline.Upper Require Import Plane Segment Tangent Eps Enclosure.
Open Scope R_scope.

Definition box : Type := I.type * I.type.

(* An angle with its cosine and sine, which are dear to compute. *)
Record direction := { radians : I.type; cosine : I.type; sine : I.type }.
Definition holds_angle (Y : direction) (y : R) : Prop :=
  encloses (radians Y) y /\ encloses (cosine Y) (cos y) /\ encloses (sine Y) (sin y).

Section Formulas.
Variable bits : F.precision.
Declare Scope interval_scope.
Local Open Scope interval_scope.
Local Infix "+" := (I.add bits) : interval_scope.
Local Infix "-" := (I.sub bits) : interval_scope.
Local Infix "*" := (I.mul bits) : interval_scope.
Local Infix "/" := (I.div bits) : interval_scope.
Local Notation one := (I.fromZ bits 1).
Local Notation two := (I.fromZ bits 2).

Definition direction_of (Y : I.type) : direction := Build_direction Y (I.cos bits Y) (I.sin bits Y).

Definition vertex_box (D : direction) (T : I.type) : box :=
  (cosine D + T * sine D, sine D - T * cosine D).

Definition i_blind_arc (T : I.type) : I.type := two * I.pi bits - two * I.atan bits T.

Definition i_distance (A B : box) : I.type :=
  I.sqrt bits (I.sqr bits (fst A - fst B) + I.sqr bits (snd A - snd B)).

Definition i_along (A B : box) (Y : direction) : I.type :=
  (fst B - fst A) * cosine Y + (snd B - snd A) * sine Y.

Definition i_across (A B : box) (Y : direction) : I.type :=
  (snd B - snd A) * cosine Y - (fst B - fst A) * sine Y.

(* length + across. If the two would cancel, it is along^2 / (length - across). *)
Definition i_length_plus_across (A B : box) (Y : direction) : I.type :=
  let length := i_distance A B in
  let across := i_across A B Y in
  if surely_lt bits across (I.fromZ bits 0)
  then I.sqr bits (i_along A B Y) / (length - across) else length + across.

Definition i_crossing_time (S : I.type) (A B : box) (Y : direction) : I.type :=
  S + (one - (fst A * cosine Y + snd A * sine Y)) / i_along A B Y * i_distance A B.

Definition i_crossing_integral (S : I.type) (A B : box) (X Y : direction) : I.type :=
  let dx := fst B - fst A in
  let dy := snd B - snd A in
  let length := i_distance A B in
  let a := (fst A * dx + snd A * dy) / length in
  let h := (snd A * dx - fst A * dy) / length in
  (S - a) * (radians Y - radians X) +
  I.ln bits (i_length_plus_across A B X / i_length_plus_across A B Y) +
  (h + one) * I.ln bits (i_along A B Y / i_along A B X).

Definition i_tangent_time (S T Y : I.type) : I.type :=
  S + T + I.sin bits (Y / two) / I.cos bits (Y / two).

Definition i_tangent_integral (S T Y : I.type) : I.type :=
  (S + T) * Y - two * I.ln bits (I.cos bits (Y / two)).
End Formulas.

Ltac unfold_formulas :=
  repeat match goal with H : holds_angle _ _ |- _ => generalize H; clear H; intros (? & ? & ?) end;
  cbv beta iota zeta delta [holds_angle direction_of vertex_box vertex
    i_blind_arc blind_arc i_distance distance i_along along i_across across
    i_crossing_time crossing_time crossing_share height
    i_tangent_time tangent_time tan i_tangent_integral tangent_integral];
  repeat lazymatch goal with |- _ /\ _ => split end;
  cbn [fst snd radians cosine sine] in *.

Lemma encloses_length_plus_across bits P Q Y A B y :
  encloses (fst P) (fst A) -> encloses (snd P) (snd A) ->
  encloses (fst Q) (fst B) -> encloses (snd Q) (snd B) ->
  encloses (cosine Y) (cos y) -> encloses (sine Y) (sin y) ->
  encloses (i_length_plus_across bits P Q Y) (distance A B + across A B y).
Proof.
  intros. unfold i_length_plus_across. destruct surely_lt eqn:Hsign; [| unfold_formulas; enclose].
  apply (surely_lt_sound _ _ _ (across A B y) 0) in Hsign; [| unfold_formulas; enclose ..].
  replace (distance A B + across A B y) with (along A B y ^ 2 / (distance A B - across A B y)).
  - unfold_formulas; enclose.
  - pose proof (parts_squared A B y). pose proof (distance_nonneg A B). field_simplify_eq; lra.
Qed.

(* `enclose`, for these formulas too. *)
Ltac enclose_formula :=
  repeat lazymatch goal with
  | |- encloses (i_length_plus_across _ _ _ _) _ => apply encloses_length_plus_across
  | |- encloses (i_crossing_integral _ _ _ _ _ _) _ =>
    cbv beta zeta delta [i_crossing_integral crossing_integral]; enclose
  | |- context [i_crossing_integral] => progress enclose
  | |- _ => unfold_formulas; enclose
  end.

(* Proves an inequality between reals from H, a comparison of intervals that gave true. *)
Ltac by_comparison H :=
  lazymatch type of H with
  | surely_le _ _ _ = true => eapply surely_le_sound; [| | exact H]; enclose_formula
  | surely_lt _ _ _ = true => eapply surely_lt_sound; [| | exact H]; enclose_formula
  end.
