-- A_3, graded only after completion
R = ZZ/7[x,y,z]/(x*y-z^4+x^3+y^3)
summands frobeniusPushforward(1, R)
