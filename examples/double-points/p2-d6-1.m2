-- The double point D_6^1 of Artin's list in characteristic 2
R = ZZ/2[x,y,z]/(z^2+x^2*y+x*y^3+x*y^2*z)
summands frobeniusPushforward(1, R)
