-- The double point E_8^4 of Artin's list in characteristic 2
R = ZZ/2[x,y,z]/(z^2+x^3+y^5+x*y*z)
summands frobeniusPushforward(1, R)
