"""Algorithms that are not generated."""
