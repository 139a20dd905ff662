-- A smooth cubic surface in characteristic 19
R = ZZ/19[x,y,z,w]/(6*x^3+7*x^2*y-7*x*y^2-6*y^3-8*x^2*z+9*x*y*z+6*y^2*z+6*x*z^2+y*z^2+7*z^3+9*x^2*w+x*y*w-5*y^2*w-x*z*w-2*y*z*w-z^2*w+3*x*w^2+7*y*w^2-2*z*w^2+6*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
