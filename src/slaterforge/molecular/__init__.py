"""A molecule's one-electron matrices, their derivatives, and values at points."""
