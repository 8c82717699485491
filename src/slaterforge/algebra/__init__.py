"""Operators as users write them, and their reduction to overlap and attraction integrals."""
