-- Circulant matrix over Q(i)
K = toField(QQ[i]/(i^2+1))
R = K[a,b,c,d]
A = matrix{{a,b,c,d},{d,a,b,c},{c,d,a,b},{b,c,d,a}}
summands coker A
