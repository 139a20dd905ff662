-- A smooth cubic surface in characteristic 2
R = ZZ/2[x,y,z,w]/(x^3+x*y^2+y^3+x*y*z+y^2*z+y*z^2+x^2*w+x*z*w+y*z*w+z^2*w+x*w^2+y*w^2+z*w^2+w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
