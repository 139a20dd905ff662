export const cubic = (field: string, subject = 'frobeniusPushforward(1, OO_X)') =>
  `R = ${field}[x,y,z]/(x^3+y^3+z^3)\nX = Proj R\nsummands ${subject}`;

export const cubicOverPrimes = `p = 7\n${cubic('ZZ/p')}`;

export const circulant = 'R = QQ[a,b,c,d]\nA = matrix{{a,b,c,d},{d,a,b,c},{c,d,a,b},{b,c,d,a}}\nsummands coker A';

export const golod =
  'n = 4\nR = ZZ/101[x,y]/(x^3, x^2*y^3, y^5)\nC = res(coker vars R, LengthLimit => n)\nimage C.dd_n';
