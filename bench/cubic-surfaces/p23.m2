-- A smooth cubic surface in characteristic 23
R = ZZ/23[x,y,z,w]/(x^3+3*x^2*y-7*x*y^2+8*y^3+x^2*z+6*x*y*z-6*y^2*z-7*x*z^2+2*y*z^2-5*z^3-9*x^2*w-9*x*y*w-7*y^2*w-11*x*z*w+11*y*z*w+3*z^2*w-4*x*w^2-7*y*w^2-2*z*w^2-w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
