"""Derivations in SymPy, one module per family."""
