-- A third syzygy over a quotient of an exterior algebra
E = ZZ/101[a,b,c,d, SkewCommutative => true]
R = E/(a*b, a*c, b*c, c*d)
C = res(coker vars R, LengthLimit => 3)
summands image C.dd_3
