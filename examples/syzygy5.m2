-- Fifth syzygy over a Golod ring
R = ZZ/101[x,y]/(x^3, x^2*y^3, y^5)
C = res(coker vars R, LengthLimit => 5)
summands image C.dd_5
