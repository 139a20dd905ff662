-- A smooth cubic surface in characteristic 13
R = ZZ/13[x,y,z,w]/(x^3+2*x^2*y+6*x*y^2+y^3-6*x^2*z+4*x*y*z-4*y^2*z+6*x*z^2+5*y*z^2+5*z^3-x^2*w+4*x*y*w+3*y^2*w-3*x*z*w+y*z*w-4*z^2*w-5*x*w^2+4*y*w^2+3*z*w^2-4*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
