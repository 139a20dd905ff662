-- Two fibres of a Hirzebruch surface
X = hirzebruchSurface(3, CoefficientRing => ZZ/3)
S = ring X
summands sheaf(X, S^1/(x_0*x_2))
