"""One function for each family: shells in, a block out. They need only NumPy."""
