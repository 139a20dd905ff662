-- The double point D_7^2 of Artin's list in characteristic 2
R = ZZ/2[x,y,z]/(z^2+x^2*y+y^3*z+x*y*z)
summands frobeniusPushforward(1, R)
