-- The double point E_7^1 of Artin's list in characteristic 3
R = ZZ/3[x,y,z]/(z^2+x^3+x*y^3+x^2*y^2)
summands frobeniusPushforward(1, R)
