g3 1 1 0	# problem unknown
 8 8 0 0 4 	# vars, constraints, objectives, ranges, eqns
 4 0 4 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 4 0 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 24 0 	# nonzeros in Jacobian, obj. gradient
 15 15	# max name lengths: constraints, variables
 0 2 0 0 0	# common exprs: b,c,o,c1,o1
V8 4 0
0 1
1 1
2 1
3 1
n0
V9 0 0
o3
n1000
v8
C0
o16
o16
o2
v9
o0
o16
o3
v0
v8
n1
C1
o16
o16
o2
v9
o0
o16
o3
v1
v8
n1
C2
o16
o16
o2
v9
o0
o16
o3
v2
v8
n1
C3
o16
o16
o2
v9
o0
o16
o3
v3
v8
n1
C4
n0
C5
n0
C6
n0
C7
n0
x4
0 1
1 1
2 1
3 1
r
4 10
4 20
4 25
4 60
5 1 1
5 1 2
5 1 3
5 1 4
b
2 0
2 0
2 0
2 0
3
3
3
3
k7
4
8
12
16
18
20
22
J0 5
0 0
1 0
2 0
3 0
4 1
J1 5
0 0
1 0
2 0
3 0
5 1
J2 5
0 0
1 0
2 0
3 0
6 1
J3 5
0 0
1 0
2 0
3 0
7 1
J4 1
4 1
J5 1
5 1
J6 1
6 1
J7 1
7 1
