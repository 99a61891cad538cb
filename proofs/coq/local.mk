EXTRA_DIST += proofs/coq/Statement.v
