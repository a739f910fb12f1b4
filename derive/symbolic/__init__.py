"""The symbolic half: trees to and from sympy, derivations, solving and unit restatement."""
