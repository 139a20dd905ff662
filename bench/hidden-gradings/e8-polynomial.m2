-- E_8, graded in polynomial coordinates
R = ZZ/7[x,y,z]/((x+y*z+z^2)^2+(y+x^2+z^2)^3+(z+x*y+y^2)^5)
summands frobeniusPushforward(1, R)
