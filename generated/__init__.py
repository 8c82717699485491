"""Compiled kernels. Written by `slaterforge generate`. Do not edit."""
