-- The double point E_8^1 of Artin's list in characteristic 5
R = ZZ/5[x,y,z]/(z^2+x^3+y^5+x*y^4)
summands frobeniusPushforward(1, R)
