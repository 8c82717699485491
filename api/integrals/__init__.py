"""The function behind each family.

These modules need only NumPy and `..dispatch`: a standalone package holds a copy of them.
"""
