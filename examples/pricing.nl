g3 1 1 0	# problem unknown
 3 2 1 0 1 	# vars, constraints, objectives, ranges, eqns
 1 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 2 3 1 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 4 2 	# nonzeros in Jacobian, obj. gradient
 7 9	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
S4 1 sens_state_1
1 1
S4 1 sens_state_value_1
1 1.025
S5 1 sens_init_constr
1 1
C0
o2
v1
v0
C1
n0
O0 1
o0
o43
v0
o2
n2
o43
v2
x3
0 1
1 1
2 1
r
1 12
4 1
b
2 0
3
2 0
k2
1
3
J0 3
0 0
1 0
2 1
J1 1
1 1
G0 2
0 0
2 0
