g3 1 1 0	# problem unknown
 4 4 0 0 4 	# vars, constraints, objectives, ranges, eqns
 2 0 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 4 0 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 10 0 	# nonzeros in Jacobian, obj. gradient
 6 6	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0
o54
3
o43
v0
o43
v3
o16
o43
v2
C1
o0
o43
v0
o43
v1
C2
n0
C3
n0
x4
0 0.01
1 0.01
2 0.01
3 0.01
r
4 -10.953309677034806
4 -32.23619130191664
4 0.1
4 0
b
2 0
2 0
2 0
2 0
k3
3
5
7
J0 3
0 0
2 0
3 0
J1 2
0 0
1 0
J2 2
2 1
3 1
J3 3
0 1
1 -1
3 -1
