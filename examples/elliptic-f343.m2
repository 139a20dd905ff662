-- Elliptic curve over GF(343)
R = ZZ/7[x,y,z]/(x^3+y^3+z^3)
X = Proj R
summands changeBaseField(3, frobeniusPushforward(1, OO_X))
