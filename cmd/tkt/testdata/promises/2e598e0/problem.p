cnf(detachment, axiom, ~t(i(X, Y)) | ~t(X) | t(Y)).
cnf(weakening, axiom, t(i(X, i(Y, X)))).
cnf(distribution, axiom, t(i(i(X, i(Y, Z)), i(i(X, Y), i(X, Z))))).
cnf(identity, negated_conjecture, ~t(i(a, a))).
