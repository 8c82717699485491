"""Lowering, rendering and compiling of kernels."""
