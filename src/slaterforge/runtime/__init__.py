"""The hand-written Cython that kernels share. `slaterforge generate` copies it beside them."""
