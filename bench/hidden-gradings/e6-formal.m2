-- E_6, graded only after completion
R = ZZ/5[x,y,z]/(x^2+y^3+z^4+y^2*z^2+x*y*z)
summands frobeniusPushforward(1, R)
