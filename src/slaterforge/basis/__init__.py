"""Molecules, basis sets, the rows of their functions, and spherical atoms."""
