-- A smooth cubic surface in characteristic 7
R = ZZ/7[x,y,z,w]/(3*x^3-2*x^2*y+3*x*y^2-2*y^3+x^2*z+3*x*y*z+y^2*z+x*z^2-y*z^2+2*z^3-x^2*w+x*y*w+2*y^2*w+3*x*z*w+z^2*w+x*w^2+2*y*w^2-z*w^2)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
