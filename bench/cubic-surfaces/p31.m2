-- A smooth cubic surface in characteristic 31
R = ZZ/31[x,y,z,w]/(x^3-13*x^2*y-13*x*y^2-7*y^3+13*x*y*z-12*y^2*z+15*x*z^2+11*y*z^2+7*z^3-11*x^2*w+13*x*y*w+9*y^2*w+13*x*z*w+13*y*z*w-3*x*w^2+9*y*w^2+15*z*w^2-15*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
