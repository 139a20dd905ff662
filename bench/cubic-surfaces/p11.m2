-- A smooth cubic surface in characteristic 11
R = ZZ/11[x,y,z,w]/(-2*x^3+5*x^2*y-2*x*y^2-5*y^3+x^2*z+2*x*y*z-2*y^2*z-2*x*z^2-2*y*z^2-z^3-x^2*w-5*x*y*w-y^2*w+5*x*z*w-y*z*w-4*z^2*w-3*x*w^2-2*y*w^2-5*z*w^2+5*w^3)
X = Proj R
e = 1
summands frobeniusPushforward(e, OO_X)
