g3 1 1 0	# problem unknown
 11 12 1 0 3 	# vars, constraints, objectives, ranges, eqns
 3 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 9 11 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 3 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 32 5 	# nonzeros in Jacobian, obj. gradient
 85 78	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0
o2
o0
o2
n0.9999
v6
n0.0001
o0
o5
o0
o3
v0
o0
o2
n0.9999
v6
n0.0001
n-1
n2
o5
o0
o3
v3
o0
o2
n0.9999
v6
n0.0001
n-1
n2
C1
o2
o0
o2
n0.9999
v7
n0.0001
o0
o5
o0
o3
v1
o0
o2
n0.9999
v7
n0.0001
n-7
n2
o5
o0
o3
v4
o0
o2
n0.9999
v7
n0.0001
n-2
n2
C2
o2
o0
o2
n0.9999
v8
n0.0001
o0
o5
o0
o3
v2
o0
o2
n0.9999
v8
n0.0001
n-3
n2
o5
o0
o3
v5
o0
o2
n0.9999
v8
n0.0001
n-7
n2
C3
n0
C4
n0
C5
n0
C6
n0
C7
n0
C8
n0
C9
n0
C10
n0
C11
n0
O0 0
o54
4
o2
n2
o0
o5
o0
v9
n-1
n2
o5
o0
v10
n-2
n2
o2
n2
o0
o5
o0
v9
n-6
n2
o5
o0
v10
n-1
n2
o2
n2
o0
o5
o0
v9
n-2
n2
o5
o0
v10
n-7
n2
o2
n2
o0
o5
o0
v9
n-5
n2
o5
o0
v10
n-6
n2
x8
0 4
1 4
2 4
3 4
4 4
5 4
9 4
10 4
r
1 0.0002
1 0.0053
1 0.0058000000000000005
4 0
4 0
4 1
1 0
1 0
1 0
1 0
1 0
1 0
b
0 0 10
0 0 10
0 0 10
0 0 10
0 0 10
0 0 10
0 0 1
0 0 1
0 0 1
0 0 10
0 0 10
k10
3
6
9
12
15
18
22
26
30
31
J0 3
0 0
3 0
6 -0.9998
J1 3
1 0
4 0
7 -3.9947
J2 3
2 0
5 0
8 -0.9942
J3 4
0 -1
1 -1
2 -1
9 1
J4 4
3 -1
4 -1
5 -1
10 1
J5 3
6 1
7 1
8 1
J6 2
0 1
6 -10
J7 2
3 1
6 -10
J8 2
1 1
7 -10
J9 2
4 1
7 -10
J10 2
2 1
8 -10
J11 2
5 1
8 -10
G0 5
6 10
7 30
8 25
9 0
10 0
