"""What optimising a basis set needs: energies with their slopes, and the recipes of our sets."""
