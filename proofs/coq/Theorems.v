(* The theorems of Statement.v, each from its two halves. `shoreline certify --coq` writes OneAgent.v
   and TwoAgents.v during the build, from data/paths/s1.cert and s2.cert. *)
From Coq Require Import Reals Lra.
From Shoreline Require Import Statement.
From Shoreline Require Upper.OneAgent Upper.TwoAgents Upper.Pair Upper.Isbell.
From Shoreline Require Lower.Average Lower.Worst Lower.Pair.

Theorem least_average : one_agent_average.
Proof.
  split; [exact Lower.Average.average_at_least |].
  destruct Upper.OneAgent.costs as (worst & average & (_ & p & T & Hcosts) & Hbounds).
  exists average. split; [exists p, T; tauto | lra].
Qed.

Theorem least_worst : one_agent_worst.
Proof. exact Lower.Worst.worst_at_least. Qed.

Theorem least_worst_attained : one_agent_worst_attained.
Proof. exact Upper.Isbell.isbell_worst. Qed.

Theorem least_pair_average : two_agents_average.
Proof.
  split; [exact Lower.Pair.pair_average_at_least |].
  destruct Upper.TwoAgents.costs as (worst & average & Hcosts & Hbounds).
  exists average. split; [exact (Upper.Pair.pair_from_half_circle worst average Hcosts) | lra].
Qed.
