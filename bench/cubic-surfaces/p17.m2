-- A smooth cubic surface in characteristic 17
R = ZZ/17[x,y,z,w]/(x^3+7*x^2*y-6*x*y^2+5*y^3-2*x^2*z-4*x*y*z-2*y^2*z-5*x*z^2+8*y*z^2-5*z^3+2*x^2*w-2*x*y*w+7*y^2*w-4*x*z*w-7*y*z*w-4*z^2*w-6*x*w^2+2*y*w^2+7*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
