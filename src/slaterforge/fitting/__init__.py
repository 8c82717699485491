"""The products of two atoms' functions as a line of Gaussians, with their error and their tables."""
