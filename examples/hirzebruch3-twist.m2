-- O(1,1) on a Hirzebruch surface
R = ZZ/3[x_0..x_3, Degrees => {{1,0},{-3,1},{1,0},{0,1}}]
X = Proj R
summands frobeniusPushforward(1, OO_X(1,1))
