"""The auxiliary functions of the papers."""

from slaterforge.integrals.auxiliary import A, A_mk, B, T_minus, T_plus, residue
from slaterforge.integrals.digits import J, J_orbital, K, K_orbital

__all__ = ["A", "A_mk", "B", "J", "J_orbital", "K", "K_orbital", "T_minus", "T_plus", "residue"]
