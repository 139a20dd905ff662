-- A smooth cubic surface in characteristic 5
R = ZZ/5[x,y,z,w]/(x^3+x^2*y+y^3-x^2*z-x*y*z+y^2*z+2*x*z^2-2*z^3-x^2*w+2*x*y*w-y^2*w+2*y*z*w+2*x*w^2+y*w^2+2*z*w^2-2*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
