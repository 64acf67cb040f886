g3 1 1 0	# problem unknown
 2 1 1 0 0 	# vars, constraints, objectives, ranges, eqns
 1 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 2 2 2 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 2 2 	# nonzeros in Jacobian, obj. gradient
 6 6	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0
o2
o2
n3.141592653589793
o5
v0
n2
v1
O0 0
o2
o2
n6.283185307179586
v0
o0
v0
v1
x2
0 3
1 20
r
2 1000
b
0 0.1 50
0 0.1 50
k1
1
J0 2
0 0
1 0
G0 2
0 0
1 0
