-- A_3 with a dense equation, graded only after completion
R = ZZ/5[x,y,z]/((x+y*z+z^3)*(y+x^2+z^2)-z^4+x^5)
summands frobeniusPushforward(1, R)
