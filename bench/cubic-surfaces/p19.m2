-- A smooth cubic surface in characteristic 19
R = ZZ/19[x,y,z,w]/(x^3+7*x^2*y+3*x*y^2-2*y^3-9*x^2*z+5*x*y*z-4*y^2*z-8*x*z^2+6*y*z^2-4*z^3-6*x^2*w-9*x*y*w+5*y^2*w+7*x*z*w-3*y*z*w-3*z^2*w+3*y*w^2-7*z*w^2-9*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
