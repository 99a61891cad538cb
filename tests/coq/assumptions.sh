#!/usr/bin/env bash
# The check of assumptions says no to all but the standard library's reals and machine numbers.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

cat >Sample.v <<'END'
From Coq Require Import Reals Uint63 ProofIrrelevance.
Theorem closed : True. Proof. exact I. Qed.
Theorem real : (0 < 1)%R. Proof. exact Rlt_0_1. Qed.
Theorem machine : forall x : int, (x =? x)%uint63 = true. Proof. exact eqb_refl. Qed.

Axiom wish : False.
Theorem from_axiom : False. Proof. exact wish. Qed.

Lemma gap : False. Admitted.
Theorem from_gap : False. Proof. exact gap. Qed.
Theorem admitted : False. Admitted.

Module Classical_Prop. Axiom classic : False. End Classical_Prop.
Theorem from_namesake : False. Proof. exact Classical_Prop.classic. Qed.

Theorem from_other_axiom : forall a b : 0 = 0 \/ 1 = 1, a = b. Proof. apply proof_irrelevance. Qed.

Unset Guard Checking.
Fixpoint loop (n : nat) : False := loop n.
Set Guard Checking.
Theorem from_loop : False. Proof. exact (loop 0). Qed.
END

check "the sample compiles" exits 0 coqc -q Sample.v
check "a file with a foreign assumption fails" exits 1 bash "$top/proofs/coq/assumptions" Sample.v
for theorem in closed real machine; do
    check "$theorem passes" prints "PASS: Sample.$theorem"
done
check "its axioms are printed" prints sig_forall_dec
for theorem in from_axiom from_gap admitted from_namesake from_other_axiom from_loop; do
    check "$theorem is refused" prints "FAIL: Sample.$theorem rests on"
done

echo 'Definition nothing := 0.' >Empty.v
check "a file without a theorem fails" exits 1 bash "$top/proofs/coq/assumptions" Empty.v

mkdir no-programs
check "without Coq, the check says how to install it" \
    fails_with "apt-get install coq" env PATH="$scratch/no-programs" "$BASH" "$top/proofs/coq/require-coq"
finish
