(* The polynomial that `shoreline optimum --coq` writes is near b. Nothing in Data.v is trusted. *)
From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Shoreline Require Import Lower.Polynomial Lower.Balance Lower.Data.
Open Scope R_scope.

Definition value (p : list Z) (u : R) : R := horner p (u / middle - 1) / denominator.

(* Q/u^3, q/u^2 and q'/u are all polynomials. *)
Definition q_coefficients : list Z := cofactor 3 coefficients.
Definition outward_coefficients : list Z := cofactor 2 q_coefficients.

Definition Q (u : R) : R := u ^ 3 * value coefficients u.
Definition forward (u : R) : R := u * value q_coefficients u.
Definition outward (u : R) : R := value outward_coefficients u.
Definition forward' (u : R) : R := value (cofactor 1 q_coefficients) u.
Definition outward' (u : R) : R := value (derivative outward_coefficients) u / middle.
Definition shortfall : R := 4e-8.

Lemma scales_not_zero : denominator <> 0 /\ middle <> 0.
Proof. unfold denominator, middle. lra. Qed.

Lemma value_derive p u : is_derive (value p) u (value (derivative p) u / middle).
Proof.
  unfold value. auto_derive.
  - eexists. apply horner_derive.
  - erewrite is_derive_unique by apply horner_derive.
    unfold Rminus, Rdiv. ring.
Qed.

Lemma value_cofactor k p u :
  value (cofactor k p) u = IZR k * value p u + u * (value (derivative p) u / middle).
Proof. unfold value. rewrite horner_cofactor. field. apply scales_not_zero. Qed.

Local Ltac differentiate :=
  auto_derive; [eexists; apply value_derive|];
  erewrite is_derive_unique by apply value_derive.

(* Leaves an expression in u and numerals, for Interval. *)
Ltac expand_fit :=
  unfold cost_bound, balanced_arc, best_theta, heading, Q, forward, outward, forward', outward';
  repeat match goal with
  | |- context [value ?p] =>
      let integers := eval vm_compute in p in
      progress replace p with integers by (vm_compute; reflexivity)
  end;
  cbv [value horner coefficients middle denominator shortfall].

(* Here and later, i_prec makes Interval compute on integers. Its machine floats would bring in the
   primitive arrays as assumptions. *)
Lemma fit_positive u : 0 <= u <= 2 * PI -> 0 < outward u /\ 0 <= value q_coefficients u.
Proof.
  intros Hu. expand_fit. split; interval with (i_bisect u, i_taylor u, i_degree 4, i_prec 30).
Qed.

Lemma fit_nearly_unit u :
  0 <= u <= 2 * PI -> 1 - shortfall <= sqrt (outward u ^ 2 + forward u ^ 2) <= 1.
Proof. intros Hu. expand_fit. interval with (i_bisect u, i_taylor u, i_degree 8, i_prec 50). Qed.

Lemma fit_turns_slowly u :
  0 <= u <= 2 * PI ->
  (forward' u * outward u - forward u * outward' u) / (outward u ^ 2 + forward u ^ 2) <= 3 / 2.
Proof. intros Hu. expand_fit. interval with (i_bisect u, i_taylor u, i_degree 4, i_prec 30). Qed.

Theorem fit_near_b : near_b Q outward forward outward' forward' shortfall.
Proof.
  split; try intros u.
  - unfold Q, forward. split; ring.
  - unfold Q, forward, q_coefficients. differentiate. rewrite value_cofactor. ring.
  - unfold forward, outward, outward_coefficients. differentiate. rewrite value_cofactor. ring.
  - apply value_derive.
  - unfold forward, forward'. differentiate. rewrite value_cofactor. ring.
  - intros Hu. destruct (fit_positive u Hu). unfold forward. split; nra.
  - apply fit_nearly_unit.
  - apply fit_turns_slowly.
Qed.
