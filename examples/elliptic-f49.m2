-- Elliptic curve over GF(49)
R = ZZ/7[x,y,z]/(x^3+y^3+z^3)
X = Proj R
summands changeBaseField(2, frobeniusPushforward(1, OO_X))
