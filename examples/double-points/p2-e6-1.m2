-- The double point E_6^1 of Artin's list in characteristic 2
R = ZZ/2[x,y,z]/(z^2+x^3+y^2*z+x*y*z)
summands frobeniusPushforward(1, R)
