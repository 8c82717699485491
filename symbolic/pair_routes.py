"""The routes to an integral over a pair of shells, as the audit names and explains them."""

TUNED, GAUSSIAN = "The tuned route", "The Gaussian route"
FEW_NUCLEI, CONCENTRIC = "A molecule's few nuclei", "Both shells on one centre"
REMARKS = {
    "": "Both routes write the product of the two radial parts as a sum of round distributions on the "
    "line from A to B, and average the harmonics over each. The steps follow the element with "
    "m1 = m2 = 0, called I_00. The others differ only in the polynomials A_k.",
    TUNED: "This serves integer n. Two reduced Bessel functions multiply to a single integral along "
    "the line, and each distribution there is itself a sum of Gaussians, whose integrals close to "
    "Bessel functions again.",
    GAUSSIAN: "This serves noninteger n, and an n so high that the series above cancels. Each shell is "
    "a sum of Gaussians, and each two of those have a closed form.",
    FEW_NUCLEI: "`one_electron` writes the Bessel functions of the tuned route as Gaussians on one "
    "lattice of exponents, so that all the shells of two atoms share their Boys functions.",
    CONCENTRIC: "For A = B the two radial parts multiply to one power of r and one exponential.",
}
