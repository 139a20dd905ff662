-- A smooth cubic surface in characteristic 2
R = ZZ/2[x,y,z,w]/(x^3+x^2*y+y^3+x*y*z+y^2*z+y*z^2+z^3+x*y*w+y^2*w+x*z*w+y*z*w+x*w^2+z*w^2+w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
