-- The double point D_4^1 of Artin's list in characteristic 2
R = ZZ/2[x,y,z]/(z^2+x^2*y+x*y^2+x*y*z)
summands frobeniusPushforward(1, R)
