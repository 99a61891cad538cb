(* Polynomials with integer coefficients, listed from the constant up, and their derivatives. *)
From Coq Require Import Reals List.
From Coquelicot Require Import Coquelicot.
Import ListNotations.
Open Scope R_scope.

Fixpoint horner (p : list Z) (x : R) : R :=
  match p with
  | [] => 0
  | a :: p => IZR a + x * horner p x
  end.

Fixpoint add (p r : list Z) : list Z :=
  match p, r with
  | a :: p, b :: r => (a + b)%Z :: add p r
  | [], _ => r
  | _, [] => p
  end.

Fixpoint derivative (p : list Z) : list Z :=
  match p with
  | [] | [_] => []
  | _ :: p => add p (0%Z :: derivative p)
  end.

(* The derivative of (x + 1)^k * p is (x + 1)^(k - 1) times this polynomial. *)
Definition cofactor (k : Z) (p : list Z) : list Z :=
  add (map (Z.mul k) p) (add (derivative p) (0%Z :: derivative p)).

Lemma horner_add p r x : horner (add p r) x = horner p x + horner r x.
Proof.
  revert r; induction p as [|a p IH]; intros [|b r]; cbn; try ring.
  rewrite plus_IZR, IH. ring.
Qed.

Lemma horner_scale k p x : horner (map (Z.mul k) p) x = IZR k * horner p x.
Proof. induction p as [|a p IH]; cbn; [|rewrite mult_IZR, IH]; ring. Qed.

Lemma horner_derivative_cons a p x :
  horner (derivative (a :: p)) x = horner p x + x * horner (derivative p) x.
Proof.
  destruct p as [|b p]; [cbn; ring|].
  change (derivative (a :: b :: p)) with (add (b :: p) (0%Z :: derivative (b :: p))).
  rewrite horner_add. cbn [horner]. ring.
Qed.

Lemma horner_derive p x : is_derive (horner p) x (horner (derivative p) x).
Proof.
  induction p as [|a p IH].
  - cbn. now auto_derive.
  - rewrite horner_derivative_cons. cbn [horner]. auto_derive.
    + eexists; exact IH.
    + erewrite is_derive_unique by exact IH. ring.
Qed.

Lemma horner_cofactor k p x :
  horner (cofactor k p) x = IZR k * horner p x + (x + 1) * horner (derivative p) x.
Proof. unfold cofactor. rewrite !horner_add, horner_scale. cbn [horner]. ring. Qed.
