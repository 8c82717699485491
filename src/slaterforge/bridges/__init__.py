"""PySCF and ASE, made to speak Slater."""
