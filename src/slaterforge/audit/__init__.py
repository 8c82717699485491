"""Show, check and typeset derivations. It needs SymPy, so other folders import it lazily."""
