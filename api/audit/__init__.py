"""Show, check and typeset derivations. It imports SymPy, so the rest of api/ imports it lazily."""
