"""PySCF, geomeTRIC and ASE: the only folder that imports them."""
