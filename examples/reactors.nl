g3 1 1 0	# problem unknown
 15 6 1 0 5 	# vars, constraints, objectives, ranges, eqns
 5 0 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 15 0 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 20 10 	# nonzeros in Jacobian, obj. gradient
 10 4	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0
o16
o2
o2
o2
n100000.0
o44
o3
n-5200
v5
v0
v10
C1
o16
o2
o2
o2
n100000.0
o44
o3
n-5200
v6
v1
v11
C2
o16
o2
o2
o2
n100000.0
o44
o3
n-5200
v7
v2
v12
C3
o16
o2
o2
o2
n100000.0
o44
o3
n-5200
v8
v3
v13
C4
o16
o2
o2
o2
n100000.0
o44
o3
n-5200
v9
v4
v14
C5
n0
O0 0
n0
x15
0 1
1 1
2 1
3 1
4 1
5 320
6 320
7 320
8 320
9 320
10 0.5
11 0.5
12 0.5
13 0.5
14 0.5
r
4 -1
4 0
4 0
4 0
4 0
1 0.01
b
0 0.1 12
0 0.1 12
0 0.1 12
0 0.1 12
0 0.1 12
0 300 350
0 300 350
0 300 350
0 300 350
0 300 350
2 0
2 0
2 0
2 0
2 0
k14
1
2
3
4
5
6
7
8
9
10
12
14
16
18
J0 3
0 0
5 0
10 -1
J1 4
1 0
6 0
10 1
11 -1
J2 4
2 0
7 0
11 1
12 -1
J3 4
3 0
8 0
12 1
13 -1
J4 4
4 0
9 0
13 1
14 -1
J5 1
14 1
G0 10
0 1
1 1
2 1
3 1
4 1
5 0.01
6 0.01
7 0.01
8 0.01
9 0.01
