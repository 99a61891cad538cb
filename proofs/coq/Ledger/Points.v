(* Nested and disjoint arcs, told by distances alone. The gap and slide facts are then the triangle
   inequality. Chord.v shows that the words mean what they say. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Shoreline Require Import Statement.
Open Scope R_scope.

Definition origin : point := (0, 0).
Definition norm2 (X : point) : R := fst X ^ 2 + snd X ^ 2.
Definition outside (X : point) : Prop := 1 <= norm2 X.

(* The length of the tangents from X. It is 0 inside the disk. *)
Definition tangent (X : point) : R := sqrt (norm2 X - 1).

(* How much shorter the segment is than sliding out along tangents. The arc of X lies in that of
   Y if this is not negative. *)
Definition shortcut (X Y : point) : R := tangent Y - tangent X - distance X Y.
Definition nested (X Y : point) : Prop := 0 <= shortcut X Y.

(* The two arcs share at most an end if this is not negative. *)
Definition gap (X Y : point) : R := distance X Y - tangent X - tangent Y.

Lemma distance_nonneg X Y : 0 <= distance X Y.
Proof. apply sqrt_pos. Qed.

Lemma distance_squared X Y : distance X Y ^ 2 = (fst X - fst Y) ^ 2 + (snd X - snd Y) ^ 2.
Proof. apply pow2_sqrt, Rplus_le_le_0_compat; apply pow2_ge_0. Qed.

Lemma distance_is X Y l :
  0 <= l -> (fst X - fst Y) ^ 2 + (snd X - snd Y) ^ 2 = l ^ 2 -> distance X Y = l.
Proof. intros Hl square. unfold distance. rewrite square. now apply sqrt_pow2. Qed.

Lemma distance_triangle X Y Z : distance X Z <= distance X Y + distance Y Z.
Proof. unfold distance. rewrite <- !Rsqr_pow2. apply triangle. Qed.

Lemma tangent_nonneg X : 0 <= tangent X.
Proof. apply sqrt_pos. Qed.

Lemma tangent_squared X : outside X -> tangent X ^ 2 = norm2 X - 1.
Proof. unfold outside. intros. apply pow2_sqrt. lra. Qed.

Lemma nested_trans X Y Z : nested X Y -> nested Y Z -> nested X Z.
Proof. unfold nested, shortcut. pose proof (distance_triangle X Y Z). lra. Qed.

Lemma gap_slides P X Y : gap P Y <= gap P X - shortcut X Y.
Proof. unfold gap, shortcut. pose proof (distance_triangle P X Y). lra. Qed.

Definition along (X Y : point) (s : R) : point :=
  (fst X + s * (fst Y - fst X), snd X + s * (snd Y - snd X)).

Lemma along_ends X Y : along X Y 0 = X /\ along X Y 1 = Y.
Proof. destruct X, Y. unfold along; simpl. split; f_equal; ring. Qed.

Lemma along_distances X Y s : 0 <= s <= 1 ->
  distance X (along X Y s) = s * distance X Y /\ distance (along X Y s) Y = (1 - s) * distance X Y.
Proof.
  intros Hs. pose proof (distance_nonneg X Y).
  split; (apply distance_is; [nra|]); rewrite Rpow_mult_distr, distance_squared; simpl; ring.
Qed.

(* Z is on a segment along which the arc only grows. *)
Definition on_the_way (X Z Y : point) : Prop :=
  outside Z /\ nested X Z /\ nested Z Y /\ distance X Z + distance Z Y = distance X Y.

Lemma along_on_the_way X Y s :
  outside X -> outside Y -> nested X Y -> 0 <= s <= 1 -> on_the_way X (along X Y s) Y.
Proof.
  intros HX HY grows Hs. unfold on_the_way, nested, shortcut in *.
  destruct (along_distances X Y s Hs) as [-> ->]. set (Z := along X Y s).
  pose proof (tangent_nonneg X). pose proof (tangent_nonneg Z). pose proof (distance_nonneg X Y).
  assert (norm2 Z - 1 =
    (1 - s) * tangent X ^ 2 + s * tangent Y ^ 2 - s * (1 - s) * distance X Y ^ 2) as stewart
    by (rewrite distance_squared, !tangent_squared by easy; unfold norm2; simpl; ring).
  set (x := tangent X) in *. set (y := tangent Y) in *. set (l := distance X Y) in *.
  assert (0 <= s * (y ^ 2 - (x + l) ^ 2)) by (apply Rmult_le_pos; nra).
  assert (0 <= (1 - s) * ((y - l) ^ 2 - x ^ 2)) by (apply Rmult_le_pos; nra).
  assert (outside Z) as HZ by (unfold outside; pose proof (pow2_ge_0 (x + s * l)); lra).
  rewrite <- (tangent_squared Z HZ) in stewart.
  assert (x + s * l <= tangent Z) by (apply Rsqr_incr_0_var; unfold Rsqr; lra).
  assert (tangent Z <= y - (1 - s) * l) by (apply Rsqr_incr_0_var; unfold Rsqr; [lra | nra]).
  repeat split; auto; lra.
Qed.

Lemma sqrt_of_derivable (f : R -> R) :
  (forall s, ex_derive f s) -> continuity (fun s => sqrt (f s)).
Proof.
  intros derive s.
  apply continuity_pt_filterlim, continuous_sqrt_comp, (ex_derive_continuous f), derive.
Qed.

(* If distance P Z - tangent Z passes a level on the way, then it meets it. *)
Lemma level_on_the_way P X Y level :
  outside X -> outside Y -> nested X Y ->
  distance P Y - tangent Y <= level <= distance P X - tangent X ->
  exists Z, on_the_way X Z Y /\ distance P Z - tangent Z = level.
Proof.
  intros HX HY grows passes. destruct (along_ends X Y) as [start finish].
  destruct (IVT_gen (fun s => distance P (along X Y s) - tangent (along X Y s)) 0 1 level)
    as (s & Hs & meets).
  - apply continuity_minus; apply sqrt_of_derivable; intros s; unfold norm2; simpl; now auto_derive.
  - rewrite start, finish, Rmin_right, Rmax_left; lra.
  - rewrite Rmin_left, Rmax_right in Hs by lra. eauto using along_on_the_way.
Qed.
