-- The double point D_9^2 of Artin's list in characteristic 2
R = ZZ/2[x,y,z]/(z^2+x^2*y+y^4*z+x*y^2*z)
summands frobeniusPushforward(1, R)
