-- A_3, graded in polynomial coordinates
R = ZZ/5[x,y,z]/((x+y*z+z^3)*(y+x^2+z^2)-z^4)
summands frobeniusPushforward(1, R)
