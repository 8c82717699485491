"""Molecules and basis sets, their matrices, and the tasks that compute them."""
