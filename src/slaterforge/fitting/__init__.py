"""A density between two atoms as a line of Gaussians, with its error. It knows no molecule."""
