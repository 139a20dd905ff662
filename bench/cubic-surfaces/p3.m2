-- A smooth cubic surface in characteristic 3
R = ZZ/3[x,y,z,w]/(x^3+x^2*z+x*y*z-y^2*z-x*z^2-x^2*w-x*y*w+y^2*w-z^2*w+y*w^2-w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
