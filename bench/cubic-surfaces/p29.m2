-- A smooth cubic surface in characteristic 29
R = ZZ/29[x,y,z,w]/(x^3-12*x^2*y-12*x*y^2-13*y^3+14*x^2*z+3*x*y*z+y^2*z-2*x*z^2+9*y*z^2+9*z^3-12*x^2*w-5*x*y*w+7*y^2*w-13*x*z*w-14*y*z*w-5*z^2*w-5*x*w^2-12*y*w^2+12*z*w^2+5*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
