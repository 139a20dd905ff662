-- A smooth cubic surface in characteristic 5
R = ZZ/5[x,y,z,w]/(x^3-y^3-2*x*y*z+x*z^2-z^3-2*x^2*w-2*x*y*w+2*y^2*w-2*x*z*w+y*z*w-z^2*w+x*w^2-y*w^2-2*z*w^2-w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
