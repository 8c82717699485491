"""The auxiliary functions of the papers."""

from slaterforge.api.integrals.auxiliary import A, A_mk, B, T_minus, T_plus, residue
from slaterforge.api.integrals.digits import J, J_orbital, K, K_orbital

__all__ = ["A", "A_mk", "B", "J", "J_orbital", "K", "K_orbital", "T_minus", "T_plus", "residue"]
