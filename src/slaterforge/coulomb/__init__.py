"""The routes to a molecule's repulsion integrals: in full, by Cholesky's method, or density-fitted."""
