g3 1 1 0	# problem unknown
 900 0 1 0 0 	# vars, constraints, objectives, ranges, eqns
 0 1 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 0 900 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 0 900 	# nonzeros in Jacobian, obj. gradient
 6 8	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
O0 0
o2
n0.5
o54
1860
o5
v0
n2
o5
v0
n2
o5
v1
n2
o5
v30
n2
o5
v2
n2
o5
v60
n2
o5
v3
n2
o5
v90
n2
o5
v4
n2
o5
v120
n2
o5
v5
n2
o5
v150
n2
o5
v6
n2
o5
v180
n2
o5
v7
n2
o5
v210
n2
o5
v8
n2
o5
v240
n2
o5
v9
n2
o5
v270
n2
o5
v10
n2
o5
v300
n2
o5
v11
n2
o5
v330
n2
o5
v12
n2
o5
v360
n2
o5
v13
n2
o5
v390
n2
o5
v14
n2
o5
v420
n2
o5
v15
n2
o5
v450
n2
o5
v16
n2
o5
v480
n2
o5
v17
n2
o5
v510
n2
o5
v18
n2
o5
v540
n2
o5
v19
n2
o5
v570
n2
o5
v20
n2
o5
v600
n2
o5
v21
n2
o5
v630
n2
o5
v22
n2
o5
v660
n2
o5
v23
n2
o5
v690
n2
o5
v24
n2
o5
v720
n2
o5
v25
n2
o5
v750
n2
o5
v26
n2
o5
v780
n2
o5
v27
n2
o5
v810
n2
o5
v28
n2
o5
v840
n2
o5
v29
n2
o5
v870
n2
o5
o0
v30
o2
n-1
v0
n2
o5
o0
v1
o2
n-1
v0
n2
o5
o0
v31
o2
n-1
v1
n2
o5
o0
v31
o2
n-1
v30
n2
o5
o0
v32
o2
n-1
v2
n2
o5
o0
v61
o2
n-1
v60
n2
o5
o0
v33
o2
n-1
v3
n2
o5
o0
v91
o2
n-1
v90
n2
o5
o0
v34
o2
n-1
v4
n2
o5
o0
v121
o2
n-1
v120
n2
o5
o0
v35
o2
n-1
v5
n2
o5
o0
v151
o2
n-1
v150
n2
o5
o0
v36
o2
n-1
v6
n2
o5
o0
v181
o2
n-1
v180
n2
o5
o0
v37
o2
n-1
v7
n2
o5
o0
v211
o2
n-1
v210
n2
o5
o0
v38
o2
n-1
v8
n2
o5
o0
v241
o2
n-1
v240
n2
o5
o0
v39
o2
n-1
v9
n2
o5
o0
v271
o2
n-1
v270
n2
o5
o0
v40
o2
n-1
v10
n2
o5
o0
v301
o2
n-1
v300
n2
o5
o0
v41
o2
n-1
v11
n2
o5
o0
v331
o2
n-1
v330
n2
o5
o0
v42
o2
n-1
v12
n2
o5
o0
v361
o2
n-1
v360
n2
o5
o0
v43
o2
n-1
v13
n2
o5
o0
v391
o2
n-1
v390
n2
o5
o0
v44
o2
n-1
v14
n2
o5
o0
v421
o2
n-1
v420
n2
o5
o0
v45
o2
n-1
v15
n2
o5
o0
v451
o2
n-1
v450
n2
o5
o0
v46
o2
n-1
v16
n2
o5
o0
v481
o2
n-1
v480
n2
o5
o0
v47
o2
n-1
v17
n2
o5
o0
v511
o2
n-1
v510
n2
o5
o0
v48
o2
n-1
v18
n2
o5
o0
v541
o2
n-1
v540
n2
o5
o0
v49
o2
n-1
v19
n2
o5
o0
v571
o2
n-1
v570
n2
o5
o0
v50
o2
n-1
v20
n2
o5
o0
v601
o2
n-1
v600
n2
o5
o0
v51
o2
n-1
v21
n2
o5
o0
v631
o2
n-1
v630
n2
o5
o0
v52
o2
n-1
v22
n2
o5
o0
v661
o2
n-1
v660
n2
o5
o0
v53
o2
n-1
v23
n2
o5
o0
v691
o2
n-1
v690
n2
o5
o0
v54
o2
n-1
v24
n2
o5
o0
v721
o2
n-1
v720
n2
o5
o0
v55
o2
n-1
v25
n2
o5
o0
v751
o2
n-1
v750
n2
o5
o0
v56
o2
n-1
v26
n2
o5
o0
v781
o2
n-1
v780
n2
o5
o0
v57
o2
n-1
v27
n2
o5
o0
v811
o2
n-1
v810
n2
o5
o0
v58
o2
n-1
v28
n2
o5
o0
v841
o2
n-1
v840
n2
o5
o0
v59
o2
n-1
v29
n2
o5
o0
v871
o2
n-1
v870
n2
o5
o0
v60
o2
n-1
v30
n2
o5
o0
v2
o2
n-1
v1
n2
o5
o0
v61
o2
n-1
v31
n2
o5
o0
v32
o2
n-1
v31
n2
o5
o0
v62
o2
n-1
v32
n2
o5
o0
v62
o2
n-1
v61
n2
o5
o0
v63
o2
n-1
v33
n2
o5
o0
v92
o2
n-1
v91
n2
o5
o0
v64
o2
n-1
v34
n2
o5
o0
v122
o2
n-1
v121
n2
o5
o0
v65
o2
n-1
v35
n2
o5
o0
v152
o2
n-1
v151
n2
o5
o0
v66
o2
n-1
v36
n2
o5
o0
v182
o2
n-1
v181
n2
o5
o0
v67
o2
n-1
v37
n2
o5
o0
v212
o2
n-1
v211
n2
o5
o0
v68
o2
n-1
v38
n2
o5
o0
v242
o2
n-1
v241
n2
o5
o0
v69
o2
n-1
v39
n2
o5
o0
v272
o2
n-1
v271
n2
o5
o0
v70
o2
n-1
v40
n2
o5
o0
v302
o2
n-1
v301
n2
o5
o0
v71
o2
n-1
v41
n2
o5
o0
v332
o2
n-1
v331
n2
o5
o0
v72
o2
n-1
v42
n2
o5
o0
v362
o2
n-1
v361
n2
o5
o0
v73
o2
n-1
v43
n2
o5
o0
v392
o2
n-1
v391
n2
o5
o0
v74
o2
n-1
v44
n2
o5
o0
v422
o2
n-1
v421
n2
o5
o0
v75
o2
n-1
v45
n2
o5
o0
v452
o2
n-1
v451
n2
o5
o0
v76
o2
n-1
v46
n2
o5
o0
v482
o2
n-1
v481
n2
o5
o0
v77
o2
n-1
v47
n2
o5
o0
v512
o2
n-1
v511
n2
o5
o0
v78
o2
n-1
v48
n2
o5
o0
v542
o2
n-1
v541
n2
o5
o0
v79
o2
n-1
v49
n2
o5
o0
v572
o2
n-1
v571
n2
o5
o0
v80
o2
n-1
v50
n2
o5
o0
v602
o2
n-1
v601
n2
o5
o0
v81
o2
n-1
v51
n2
o5
o0
v632
o2
n-1
v631
n2
o5
o0
v82
o2
n-1
v52
n2
o5
o0
v662
o2
n-1
v661
n2
o5
o0
v83
o2
n-1
v53
n2
o5
o0
v692
o2
n-1
v691
n2
o5
o0
v84
o2
n-1
v54
n2
o5
o0
v722
o2
n-1
v721
n2
o5
o0
v85
o2
n-1
v55
n2
o5
o0
v752
o2
n-1
v751
n2
o5
o0
v86
o2
n-1
v56
n2
o5
o0
v782
o2
n-1
v781
n2
o5
o0
v87
o2
n-1
v57
n2
o5
o0
v812
o2
n-1
v811
n2
o5
o0
v88
o2
n-1
v58
n2
o5
o0
v842
o2
n-1
v841
n2
o5
o0
v89
o2
n-1
v59
n2
o5
o0
v872
o2
n-1
v871
n2
o5
o0
v90
o2
n-1
v60
n2
o5
o0
v3
o2
n-1
v2
n2
o5
o0
v91
o2
n-1
v61
n2
o5
o0
v33
o2
n-1
v32
n2
o5
o0
v92
o2
n-1
v62
n2
o5
o0
v63
o2
n-1
v62
n2
o5
o0
v93
o2
n-1
v63
n2
o5
o0
v93
o2
n-1
v92
n2
o5
o0
v94
o2
n-1
v64
n2
o5
o0
v123
o2
n-1
v122
n2
o5
o0
v95
o2
n-1
v65
n2
o5
o0
v153
o2
n-1
v152
n2
o5
o0
v96
o2
n-1
v66
n2
o5
o0
v183
o2
n-1
v182
n2
o5
o0
v97
o2
n-1
v67
n2
o5
o0
v213
o2
n-1
v212
n2
o5
o0
v98
o2
n-1
v68
n2
o5
o0
v243
o2
n-1
v242
n2
o5
o0
v99
o2
n-1
v69
n2
o5
o0
v273
o2
n-1
v272
n2
o5
o0
v100
o2
n-1
v70
n2
o5
o0
v303
o2
n-1
v302
n2
o5
o0
v101
o2
n-1
v71
n2
o5
o0
v333
o2
n-1
v332
n2
o5
o0
v102
o2
n-1
v72
n2
o5
o0
v363
o2
n-1
v362
n2
o5
o0
v103
o2
n-1
v73
n2
o5
o0
v393
o2
n-1
v392
n2
o5
o0
v104
o2
n-1
v74
n2
o5
o0
v423
o2
n-1
v422
n2
o5
o0
v105
o2
n-1
v75
n2
o5
o0
v453
o2
n-1
v452
n2
o5
o0
v106
o2
n-1
v76
n2
o5
o0
v483
o2
n-1
v482
n2
o5
o0
v107
o2
n-1
v77
n2
o5
o0
v513
o2
n-1
v512
n2
o5
o0
v108
o2
n-1
v78
n2
o5
o0
v543
o2
n-1
v542
n2
o5
o0
v109
o2
n-1
v79
n2
o5
o0
v573
o2
n-1
v572
n2
o5
o0
v110
o2
n-1
v80
n2
o5
o0
v603
o2
n-1
v602
n2
o5
o0
v111
o2
n-1
v81
n2
o5
o0
v633
o2
n-1
v632
n2
o5
o0
v112
o2
n-1
v82
n2
o5
o0
v663
o2
n-1
v662
n2
o5
o0
v113
o2
n-1
v83
n2
o5
o0
v693
o2
n-1
v692
n2
o5
o0
v114
o2
n-1
v84
n2
o5
o0
v723
o2
n-1
v722
n2
o5
o0
v115
o2
n-1
v85
n2
o5
o0
v753
o2
n-1
v752
n2
o5
o0
v116
o2
n-1
v86
n2
o5
o0
v783
o2
n-1
v782
n2
o5
o0
v117
o2
n-1
v87
n2
o5
o0
v813
o2
n-1
v812
n2
o5
o0
v118
o2
n-1
v88
n2
o5
o0
v843
o2
n-1
v842
n2
o5
o0
v119
o2
n-1
v89
n2
o5
o0
v873
o2
n-1
v872
n2
o5
o0
v120
o2
n-1
v90
n2
o5
o0
v4
o2
n-1
v3
n2
o5
o0
v121
o2
n-1
v91
n2
o5
o0
v34
o2
n-1
v33
n2
o5
o0
v122
o2
n-1
v92
n2
o5
o0
v64
o2
n-1
v63
n2
o5
o0
v123
o2
n-1
v93
n2
o5
o0
v94
o2
n-1
v93
n2
o5
o0
v124
o2
n-1
v94
n2
o5
o0
v124
o2
n-1
v123
n2
o5
o0
v125
o2
n-1
v95
n2
o5
o0
v154
o2
n-1
v153
n2
o5
o0
v126
o2
n-1
v96
n2
o5
o0
v184
o2
n-1
v183
n2
o5
o0
v127
o2
n-1
v97
n2
o5
o0
v214
o2
n-1
v213
n2
o5
o0
v128
o2
n-1
v98
n2
o5
o0
v244
o2
n-1
v243
n2
o5
o0
v129
o2
n-1
v99
n2
o5
o0
v274
o2
n-1
v273
n2
o5
o0
v130
o2
n-1
v100
n2
o5
o0
v304
o2
n-1
v303
n2
o5
o0
v131
o2
n-1
v101
n2
o5
o0
v334
o2
n-1
v333
n2
o5
o0
v132
o2
n-1
v102
n2
o5
o0
v364
o2
n-1
v363
n2
o5
o0
v133
o2
n-1
v103
n2
o5
o0
v394
o2
n-1
v393
n2
o5
o0
v134
o2
n-1
v104
n2
o5
o0
v424
o2
n-1
v423
n2
o5
o0
v135
o2
n-1
v105
n2
o5
o0
v454
o2
n-1
v453
n2
o5
o0
v136
o2
n-1
v106
n2
o5
o0
v484
o2
n-1
v483
n2
o5
o0
v137
o2
n-1
v107
n2
o5
o0
v514
o2
n-1
v513
n2
o5
o0
v138
o2
n-1
v108
n2
o5
o0
v544
o2
n-1
v543
n2
o5
o0
v139
o2
n-1
v109
n2
o5
o0
v574
o2
n-1
v573
n2
o5
o0
v140
o2
n-1
v110
n2
o5
o0
v604
o2
n-1
v603
n2
o5
o0
v141
o2
n-1
v111
n2
o5
o0
v634
o2
n-1
v633
n2
o5
o0
v142
o2
n-1
v112
n2
o5
o0
v664
o2
n-1
v663
n2
o5
o0
v143
o2
n-1
v113
n2
o5
o0
v694
o2
n-1
v693
n2
o5
o0
v144
o2
n-1
v114
n2
o5
o0
v724
o2
n-1
v723
n2
o5
o0
v145
o2
n-1
v115
n2
o5
o0
v754
o2
n-1
v753
n2
o5
o0
v146
o2
n-1
v116
n2
o5
o0
v784
o2
n-1
v783
n2
o5
o0
v147
o2
n-1
v117
n2
o5
o0
v814
o2
n-1
v813
n2
o5
o0
v148
o2
n-1
v118
n2
o5
o0
v844
o2
n-1
v843
n2
o5
o0
v149
o2
n-1
v119
n2
o5
o0
v874
o2
n-1
v873
n2
o5
o0
v150
o2
n-1
v120
n2
o5
o0
v5
o2
n-1
v4
n2
o5
o0
v151
o2
n-1
v121
n2
o5
o0
v35
o2
n-1
v34
n2
o5
o0
v152
o2
n-1
v122
n2
o5
o0
v65
o2
n-1
v64
n2
o5
o0
v153
o2
n-1
v123
n2
o5
o0
v95
o2
n-1
v94
n2
o5
o0
v154
o2
n-1
v124
n2
o5
o0
v125
o2
n-1
v124
n2
o5
o0
v155
o2
n-1
v125
n2
o5
o0
v155
o2
n-1
v154
n2
o5
o0
v156
o2
n-1
v126
n2
o5
o0
v185
o2
n-1
v184
n2
o5
o0
v157
o2
n-1
v127
n2
o5
o0
v215
o2
n-1
v214
n2
o5
o0
v158
o2
n-1
v128
n2
o5
o0
v245
o2
n-1
v244
n2
o5
o0
v159
o2
n-1
v129
n2
o5
o0
v275
o2
n-1
v274
n2
o5
o0
v160
o2
n-1
v130
n2
o5
o0
v305
o2
n-1
v304
n2
o5
o0
v161
o2
n-1
v131
n2
o5
o0
v335
o2
n-1
v334
n2
o5
o0
v162
o2
n-1
v132
n2
o5
o0
v365
o2
n-1
v364
n2
o5
o0
v163
o2
n-1
v133
n2
o5
o0
v395
o2
n-1
v394
n2
o5
o0
v164
o2
n-1
v134
n2
o5
o0
v425
o2
n-1
v424
n2
o5
o0
v165
o2
n-1
v135
n2
o5
o0
v455
o2
n-1
v454
n2
o5
o0
v166
o2
n-1
v136
n2
o5
o0
v485
o2
n-1
v484
n2
o5
o0
v167
o2
n-1
v137
n2
o5
o0
v515
o2
n-1
v514
n2
o5
o0
v168
o2
n-1
v138
n2
o5
o0
v545
o2
n-1
v544
n2
o5
o0
v169
o2
n-1
v139
n2
o5
o0
v575
o2
n-1
v574
n2
o5
o0
v170
o2
n-1
v140
n2
o5
o0
v605
o2
n-1
v604
n2
o5
o0
v171
o2
n-1
v141
n2
o5
o0
v635
o2
n-1
v634
n2
o5
o0
v172
o2
n-1
v142
n2
o5
o0
v665
o2
n-1
v664
n2
o5
o0
v173
o2
n-1
v143
n2
o5
o0
v695
o2
n-1
v694
n2
o5
o0
v174
o2
n-1
v144
n2
o5
o0
v725
o2
n-1
v724
n2
o5
o0
v175
o2
n-1
v145
n2
o5
o0
v755
o2
n-1
v754
n2
o5
o0
v176
o2
n-1
v146
n2
o5
o0
v785
o2
n-1
v784
n2
o5
o0
v177
o2
n-1
v147
n2
o5
o0
v815
o2
n-1
v814
n2
o5
o0
v178
o2
n-1
v148
n2
o5
o0
v845
o2
n-1
v844
n2
o5
o0
v179
o2
n-1
v149
n2
o5
o0
v875
o2
n-1
v874
n2
o5
o0
v180
o2
n-1
v150
n2
o5
o0
v6
o2
n-1
v5
n2
o5
o0
v181
o2
n-1
v151
n2
o5
o0
v36
o2
n-1
v35
n2
o5
o0
v182
o2
n-1
v152
n2
o5
o0
v66
o2
n-1
v65
n2
o5
o0
v183
o2
n-1
v153
n2
o5
o0
v96
o2
n-1
v95
n2
o5
o0
v184
o2
n-1
v154
n2
o5
o0
v126
o2
n-1
v125
n2
o5
o0
v185
o2
n-1
v155
n2
o5
o0
v156
o2
n-1
v155
n2
o5
o0
v186
o2
n-1
v156
n2
o5
o0
v186
o2
n-1
v185
n2
o5
o0
v187
o2
n-1
v157
n2
o5
o0
v216
o2
n-1
v215
n2
o5
o0
v188
o2
n-1
v158
n2
o5
o0
v246
o2
n-1
v245
n2
o5
o0
v189
o2
n-1
v159
n2
o5
o0
v276
o2
n-1
v275
n2
o5
o0
v190
o2
n-1
v160
n2
o5
o0
v306
o2
n-1
v305
n2
o5
o0
v191
o2
n-1
v161
n2
o5
o0
v336
o2
n-1
v335
n2
o5
o0
v192
o2
n-1
v162
n2
o5
o0
v366
o2
n-1
v365
n2
o5
o0
v193
o2
n-1
v163
n2
o5
o0
v396
o2
n-1
v395
n2
o5
o0
v194
o2
n-1
v164
n2
o5
o0
v426
o2
n-1
v425
n2
o5
o0
v195
o2
n-1
v165
n2
o5
o0
v456
o2
n-1
v455
n2
o5
o0
v196
o2
n-1
v166
n2
o5
o0
v486
o2
n-1
v485
n2
o5
o0
v197
o2
n-1
v167
n2
o5
o0
v516
o2
n-1
v515
n2
o5
o0
v198
o2
n-1
v168
n2
o5
o0
v546
o2
n-1
v545
n2
o5
o0
v199
o2
n-1
v169
n2
o5
o0
v576
o2
n-1
v575
n2
o5
o0
v200
o2
n-1
v170
n2
o5
o0
v606
o2
n-1
v605
n2
o5
o0
v201
o2
n-1
v171
n2
o5
o0
v636
o2
n-1
v635
n2
o5
o0
v202
o2
n-1
v172
n2
o5
o0
v666
o2
n-1
v665
n2
o5
o0
v203
o2
n-1
v173
n2
o5
o0
v696
o2
n-1
v695
n2
o5
o0
v204
o2
n-1
v174
n2
o5
o0
v726
o2
n-1
v725
n2
o5
o0
v205
o2
n-1
v175
n2
o5
o0
v756
o2
n-1
v755
n2
o5
o0
v206
o2
n-1
v176
n2
o5
o0
v786
o2
n-1
v785
n2
o5
o0
v207
o2
n-1
v177
n2
o5
o0
v816
o2
n-1
v815
n2
o5
o0
v208
o2
n-1
v178
n2
o5
o0
v846
o2
n-1
v845
n2
o5
o0
v209
o2
n-1
v179
n2
o5
o0
v876
o2
n-1
v875
n2
o5
o0
v210
o2
n-1
v180
n2
o5
o0
v7
o2
n-1
v6
n2
o5
o0
v211
o2
n-1
v181
n2
o5
o0
v37
o2
n-1
v36
n2
o5
o0
v212
o2
n-1
v182
n2
o5
o0
v67
o2
n-1
v66
n2
o5
o0
v213
o2
n-1
v183
n2
o5
o0
v97
o2
n-1
v96
n2
o5
o0
v214
o2
n-1
v184
n2
o5
o0
v127
o2
n-1
v126
n2
o5
o0
v215
o2
n-1
v185
n2
o5
o0
v157
o2
n-1
v156
n2
o5
o0
v216
o2
n-1
v186
n2
o5
o0
v187
o2
n-1
v186
n2
o5
o0
v217
o2
n-1
v187
n2
o5
o0
v217
o2
n-1
v216
n2
o5
o0
v218
o2
n-1
v188
n2
o5
o0
v247
o2
n-1
v246
n2
o5
o0
v219
o2
n-1
v189
n2
o5
o0
v277
o2
n-1
v276
n2
o5
o0
v220
o2
n-1
v190
n2
o5
o0
v307
o2
n-1
v306
n2
o5
o0
v221
o2
n-1
v191
n2
o5
o0
v337
o2
n-1
v336
n2
o5
o0
v222
o2
n-1
v192
n2
o5
o0
v367
o2
n-1
v366
n2
o5
o0
v223
o2
n-1
v193
n2
o5
o0
v397
o2
n-1
v396
n2
o5
o0
v224
o2
n-1
v194
n2
o5
o0
v427
o2
n-1
v426
n2
o5
o0
v225
o2
n-1
v195
n2
o5
o0
v457
o2
n-1
v456
n2
o5
o0
v226
o2
n-1
v196
n2
o5
o0
v487
o2
n-1
v486
n2
o5
o0
v227
o2
n-1
v197
n2
o5
o0
v517
o2
n-1
v516
n2
o5
o0
v228
o2
n-1
v198
n2
o5
o0
v547
o2
n-1
v546
n2
o5
o0
v229
o2
n-1
v199
n2
o5
o0
v577
o2
n-1
v576
n2
o5
o0
v230
o2
n-1
v200
n2
o5
o0
v607
o2
n-1
v606
n2
o5
o0
v231
o2
n-1
v201
n2
o5
o0
v637
o2
n-1
v636
n2
o5
o0
v232
o2
n-1
v202
n2
o5
o0
v667
o2
n-1
v666
n2
o5
o0
v233
o2
n-1
v203
n2
o5
o0
v697
o2
n-1
v696
n2
o5
o0
v234
o2
n-1
v204
n2
o5
o0
v727
o2
n-1
v726
n2
o5
o0
v235
o2
n-1
v205
n2
o5
o0
v757
o2
n-1
v756
n2
o5
o0
v236
o2
n-1
v206
n2
o5
o0
v787
o2
n-1
v786
n2
o5
o0
v237
o2
n-1
v207
n2
o5
o0
v817
o2
n-1
v816
n2
o5
o0
v238
o2
n-1
v208
n2
o5
o0
v847
o2
n-1
v846
n2
o5
o0
v239
o2
n-1
v209
n2
o5
o0
v877
o2
n-1
v876
n2
o5
o0
v240
o2
n-1
v210
n2
o5
o0
v8
o2
n-1
v7
n2
o5
o0
v241
o2
n-1
v211
n2
o5
o0
v38
o2
n-1
v37
n2
o5
o0
v242
o2
n-1
v212
n2
o5
o0
v68
o2
n-1
v67
n2
o5
o0
v243
o2
n-1
v213
n2
o5
o0
v98
o2
n-1
v97
n2
o5
o0
v244
o2
n-1
v214
n2
o5
o0
v128
o2
n-1
v127
n2
o5
o0
v245
o2
n-1
v215
n2
o5
o0
v158
o2
n-1
v157
n2
o5
o0
v246
o2
n-1
v216
n2
o5
o0
v188
o2
n-1
v187
n2
o5
o0
v247
o2
n-1
v217
n2
o5
o0
v218
o2
n-1
v217
n2
o5
o0
v248
o2
n-1
v218
n2
o5
o0
v248
o2
n-1
v247
n2
o5
o0
v249
o2
n-1
v219
n2
o5
o0
v278
o2
n-1
v277
n2
o5
o0
v250
o2
n-1
v220
n2
o5
o0
v308
o2
n-1
v307
n2
o5
o0
v251
o2
n-1
v221
n2
o5
o0
v338
o2
n-1
v337
n2
o5
o0
v252
o2
n-1
v222
n2
o5
o0
v368
o2
n-1
v367
n2
o5
o0
v253
o2
n-1
v223
n2
o5
o0
v398
o2
n-1
v397
n2
o5
o0
v254
o2
n-1
v224
n2
o5
o0
v428
o2
n-1
v427
n2
o5
o0
v255
o2
n-1
v225
n2
o5
o0
v458
o2
n-1
v457
n2
o5
o0
v256
o2
n-1
v226
n2
o5
o0
v488
o2
n-1
v487
n2
o5
o0
v257
o2
n-1
v227
n2
o5
o0
v518
o2
n-1
v517
n2
o5
o0
v258
o2
n-1
v228
n2
o5
o0
v548
o2
n-1
v547
n2
o5
o0
v259
o2
n-1
v229
n2
o5
o0
v578
o2
n-1
v577
n2
o5
o0
v260
o2
n-1
v230
n2
o5
o0
v608
o2
n-1
v607
n2
o5
o0
v261
o2
n-1
v231
n2
o5
o0
v638
o2
n-1
v637
n2
o5
o0
v262
o2
n-1
v232
n2
o5
o0
v668
o2
n-1
v667
n2
o5
o0
v263
o2
n-1
v233
n2
o5
o0
v698
o2
n-1
v697
n2
o5
o0
v264
o2
n-1
v234
n2
o5
o0
v728
o2
n-1
v727
n2
o5
o0
v265
o2
n-1
v235
n2
o5
o0
v758
o2
n-1
v757
n2
o5
o0
v266
o2
n-1
v236
n2
o5
o0
v788
o2
n-1
v787
n2
o5
o0
v267
o2
n-1
v237
n2
o5
o0
v818
o2
n-1
v817
n2
o5
o0
v268
o2
n-1
v238
n2
o5
o0
v848
o2
n-1
v847
n2
o5
o0
v269
o2
n-1
v239
n2
o5
o0
v878
o2
n-1
v877
n2
o5
o0
v270
o2
n-1
v240
n2
o5
o0
v9
o2
n-1
v8
n2
o5
o0
v271
o2
n-1
v241
n2
o5
o0
v39
o2
n-1
v38
n2
o5
o0
v272
o2
n-1
v242
n2
o5
o0
v69
o2
n-1
v68
n2
o5
o0
v273
o2
n-1
v243
n2
o5
o0
v99
o2
n-1
v98
n2
o5
o0
v274
o2
n-1
v244
n2
o5
o0
v129
o2
n-1
v128
n2
o5
o0
v275
o2
n-1
v245
n2
o5
o0
v159
o2
n-1
v158
n2
o5
o0
v276
o2
n-1
v246
n2
o5
o0
v189
o2
n-1
v188
n2
o5
o0
v277
o2
n-1
v247
n2
o5
o0
v219
o2
n-1
v218
n2
o5
o0
v278
o2
n-1
v248
n2
o5
o0
v249
o2
n-1
v248
n2
o5
o0
v279
o2
n-1
v249
n2
o5
o0
v279
o2
n-1
v278
n2
o5
o0
v280
o2
n-1
v250
n2
o5
o0
v309
o2
n-1
v308
n2
o5
o0
v281
o2
n-1
v251
n2
o5
o0
v339
o2
n-1
v338
n2
o5
o0
v282
o2
n-1
v252
n2
o5
o0
v369
o2
n-1
v368
n2
o5
o0
v283
o2
n-1
v253
n2
o5
o0
v399
o2
n-1
v398
n2
o5
o0
v284
o2
n-1
v254
n2
o5
o0
v429
o2
n-1
v428
n2
o5
o0
v285
o2
n-1
v255
n2
o5
o0
v459
o2
n-1
v458
n2
o5
o0
v286
o2
n-1
v256
n2
o5
o0
v489
o2
n-1
v488
n2
o5
o0
v287
o2
n-1
v257
n2
o5
o0
v519
o2
n-1
v518
n2
o5
o0
v288
o2
n-1
v258
n2
o5
o0
v549
o2
n-1
v548
n2
o5
o0
v289
o2
n-1
v259
n2
o5
o0
v579
o2
n-1
v578
n2
o5
o0
v290
o2
n-1
v260
n2
o5
o0
v609
o2
n-1
v608
n2
o5
o0
v291
o2
n-1
v261
n2
o5
o0
v639
o2
n-1
v638
n2
o5
o0
v292
o2
n-1
v262
n2
o5
o0
v669
o2
n-1
v668
n2
o5
o0
v293
o2
n-1
v263
n2
o5
o0
v699
o2
n-1
v698
n2
o5
o0
v294
o2
n-1
v264
n2
o5
o0
v729
o2
n-1
v728
n2
o5
o0
v295
o2
n-1
v265
n2
o5
o0
v759
o2
n-1
v758
n2
o5
o0
v296
o2
n-1
v266
n2
o5
o0
v789
o2
n-1
v788
n2
o5
o0
v297
o2
n-1
v267
n2
o5
o0
v819
o2
n-1
v818
n2
o5
o0
v298
o2
n-1
v268
n2
o5
o0
v849
o2
n-1
v848
n2
o5
o0
v299
o2
n-1
v269
n2
o5
o0
v879
o2
n-1
v878
n2
o5
o0
v300
o2
n-1
v270
n2
o5
o0
v10
o2
n-1
v9
n2
o5
o0
v301
o2
n-1
v271
n2
o5
o0
v40
o2
n-1
v39
n2
o5
o0
v302
o2
n-1
v272
n2
o5
o0
v70
o2
n-1
v69
n2
o5
o0
v303
o2
n-1
v273
n2
o5
o0
v100
o2
n-1
v99
n2
o5
o0
v304
o2
n-1
v274
n2
o5
o0
v130
o2
n-1
v129
n2
o5
o0
v305
o2
n-1
v275
n2
o5
o0
v160
o2
n-1
v159
n2
o5
o0
v306
o2
n-1
v276
n2
o5
o0
v190
o2
n-1
v189
n2
o5
o0
v307
o2
n-1
v277
n2
o5
o0
v220
o2
n-1
v219
n2
o5
o0
v308
o2
n-1
v278
n2
o5
o0
v250
o2
n-1
v249
n2
o5
o0
v309
o2
n-1
v279
n2
o5
o0
v280
o2
n-1
v279
n2
o5
o0
v310
o2
n-1
v280
n2
o5
o0
v310
o2
n-1
v309
n2
o5
o0
v311
o2
n-1
v281
n2
o5
o0
v340
o2
n-1
v339
n2
o5
o0
v312
o2
n-1
v282
n2
o5
o0
v370
o2
n-1
v369
n2
o5
o0
v313
o2
n-1
v283
n2
o5
o0
v400
o2
n-1
v399
n2
o5
o0
v314
o2
n-1
v284
n2
o5
o0
v430
o2
n-1
v429
n2
o5
o0
v315
o2
n-1
v285
n2
o5
o0
v460
o2
n-1
v459
n2
o5
o0
v316
o2
n-1
v286
n2
o5
o0
v490
o2
n-1
v489
n2
o5
o0
v317
o2
n-1
v287
n2
o5
o0
v520
o2
n-1
v519
n2
o5
o0
v318
o2
n-1
v288
n2
o5
o0
v550
o2
n-1
v549
n2
o5
o0
v319
o2
n-1
v289
n2
o5
o0
v580
o2
n-1
v579
n2
o5
o0
v320
o2
n-1
v290
n2
o5
o0
v610
o2
n-1
v609
n2
o5
o0
v321
o2
n-1
v291
n2
o5
o0
v640
o2
n-1
v639
n2
o5
o0
v322
o2
n-1
v292
n2
o5
o0
v670
o2
n-1
v669
n2
o5
o0
v323
o2
n-1
v293
n2
o5
o0
v700
o2
n-1
v699
n2
o5
o0
v324
o2
n-1
v294
n2
o5
o0
v730
o2
n-1
v729
n2
o5
o0
v325
o2
n-1
v295
n2
o5
o0
v760
o2
n-1
v759
n2
o5
o0
v326
o2
n-1
v296
n2
o5
o0
v790
o2
n-1
v789
n2
o5
o0
v327
o2
n-1
v297
n2
o5
o0
v820
o2
n-1
v819
n2
o5
o0
v328
o2
n-1
v298
n2
o5
o0
v850
o2
n-1
v849
n2
o5
o0
v329
o2
n-1
v299
n2
o5
o0
v880
o2
n-1
v879
n2
o5
o0
v330
o2
n-1
v300
n2
o5
o0
v11
o2
n-1
v10
n2
o5
o0
v331
o2
n-1
v301
n2
o5
o0
v41
o2
n-1
v40
n2
o5
o0
v332
o2
n-1
v302
n2
o5
o0
v71
o2
n-1
v70
n2
o5
o0
v333
o2
n-1
v303
n2
o5
o0
v101
o2
n-1
v100
n2
o5
o0
v334
o2
n-1
v304
n2
o5
o0
v131
o2
n-1
v130
n2
o5
o0
v335
o2
n-1
v305
n2
o5
o0
v161
o2
n-1
v160
n2
o5
o0
v336
o2
n-1
v306
n2
o5
o0
v191
o2
n-1
v190
n2
o5
o0
v337
o2
n-1
v307
n2
o5
o0
v221
o2
n-1
v220
n2
o5
o0
v338
o2
n-1
v308
n2
o5
o0
v251
o2
n-1
v250
n2
o5
o0
v339
o2
n-1
v309
n2
o5
o0
v281
o2
n-1
v280
n2
o5
o0
v340
o2
n-1
v310
n2
o5
o0
v311
o2
n-1
v310
n2
o5
o0
v341
o2
n-1
v311
n2
o5
o0
v341
o2
n-1
v340
n2
o5
o0
v342
o2
n-1
v312
n2
o5
o0
v371
o2
n-1
v370
n2
o5
o0
v343
o2
n-1
v313
n2
o5
o0
v401
o2
n-1
v400
n2
o5
o0
v344
o2
n-1
v314
n2
o5
o0
v431
o2
n-1
v430
n2
o5
o0
v345
o2
n-1
v315
n2
o5
o0
v461
o2
n-1
v460
n2
o5
o0
v346
o2
n-1
v316
n2
o5
o0
v491
o2
n-1
v490
n2
o5
o0
v347
o2
n-1
v317
n2
o5
o0
v521
o2
n-1
v520
n2
o5
o0
v348
o2
n-1
v318
n2
o5
o0
v551
o2
n-1
v550
n2
o5
o0
v349
o2
n-1
v319
n2
o5
o0
v581
o2
n-1
v580
n2
o5
o0
v350
o2
n-1
v320
n2
o5
o0
v611
o2
n-1
v610
n2
o5
o0
v351
o2
n-1
v321
n2
o5
o0
v641
o2
n-1
v640
n2
o5
o0
v352
o2
n-1
v322
n2
o5
o0
v671
o2
n-1
v670
n2
o5
o0
v353
o2
n-1
v323
n2
o5
o0
v701
o2
n-1
v700
n2
o5
o0
v354
o2
n-1
v324
n2
o5
o0
v731
o2
n-1
v730
n2
o5
o0
v355
o2
n-1
v325
n2
o5
o0
v761
o2
n-1
v760
n2
o5
o0
v356
o2
n-1
v326
n2
o5
o0
v791
o2
n-1
v790
n2
o5
o0
v357
o2
n-1
v327
n2
o5
o0
v821
o2
n-1
v820
n2
o5
o0
v358
o2
n-1
v328
n2
o5
o0
v851
o2
n-1
v850
n2
o5
o0
v359
o2
n-1
v329
n2
o5
o0
v881
o2
n-1
v880
n2
o5
o0
v360
o2
n-1
v330
n2
o5
o0
v12
o2
n-1
v11
n2
o5
o0
v361
o2
n-1
v331
n2
o5
o0
v42
o2
n-1
v41
n2
o5
o0
v362
o2
n-1
v332
n2
o5
o0
v72
o2
n-1
v71
n2
o5
o0
v363
o2
n-1
v333
n2
o5
o0
v102
o2
n-1
v101
n2
o5
o0
v364
o2
n-1
v334
n2
o5
o0
v132
o2
n-1
v131
n2
o5
o0
v365
o2
n-1
v335
n2
o5
o0
v162
o2
n-1
v161
n2
o5
o0
v366
o2
n-1
v336
n2
o5
o0
v192
o2
n-1
v191
n2
o5
o0
v367
o2
n-1
v337
n2
o5
o0
v222
o2
n-1
v221
n2
o5
o0
v368
o2
n-1
v338
n2
o5
o0
v252
o2
n-1
v251
n2
o5
o0
v369
o2
n-1
v339
n2
o5
o0
v282
o2
n-1
v281
n2
o5
o0
v370
o2
n-1
v340
n2
o5
o0
v312
o2
n-1
v311
n2
o5
o0
v371
o2
n-1
v341
n2
o5
o0
v342
o2
n-1
v341
n2
o5
o0
v372
o2
n-1
v342
n2
o5
o0
v372
o2
n-1
v371
n2
o5
o0
v373
o2
n-1
v343
n2
o5
o0
v402
o2
n-1
v401
n2
o5
o0
v374
o2
n-1
v344
n2
o5
o0
v432
o2
n-1
v431
n2
o5
o0
v375
o2
n-1
v345
n2
o5
o0
v462
o2
n-1
v461
n2
o5
o0
v376
o2
n-1
v346
n2
o5
o0
v492
o2
n-1
v491
n2
o5
o0
v377
o2
n-1
v347
n2
o5
o0
v522
o2
n-1
v521
n2
o5
o0
v378
o2
n-1
v348
n2
o5
o0
v552
o2
n-1
v551
n2
o5
o0
v379
o2
n-1
v349
n2
o5
o0
v582
o2
n-1
v581
n2
o5
o0
v380
o2
n-1
v350
n2
o5
o0
v612
o2
n-1
v611
n2
o5
o0
v381
o2
n-1
v351
n2
o5
o0
v642
o2
n-1
v641
n2
o5
o0
v382
o2
n-1
v352
n2
o5
o0
v672
o2
n-1
v671
n2
o5
o0
v383
o2
n-1
v353
n2
o5
o0
v702
o2
n-1
v701
n2
o5
o0
v384
o2
n-1
v354
n2
o5
o0
v732
o2
n-1
v731
n2
o5
o0
v385
o2
n-1
v355
n2
o5
o0
v762
o2
n-1
v761
n2
o5
o0
v386
o2
n-1
v356
n2
o5
o0
v792
o2
n-1
v791
n2
o5
o0
v387
o2
n-1
v357
n2
o5
o0
v822
o2
n-1
v821
n2
o5
o0
v388
o2
n-1
v358
n2
o5
o0
v852
o2
n-1
v851
n2
o5
o0
v389
o2
n-1
v359
n2
o5
o0
v882
o2
n-1
v881
n2
o5
o0
v390
o2
n-1
v360
n2
o5
o0
v13
o2
n-1
v12
n2
o5
o0
v391
o2
n-1
v361
n2
o5
o0
v43
o2
n-1
v42
n2
o5
o0
v392
o2
n-1
v362
n2
o5
o0
v73
o2
n-1
v72
n2
o5
o0
v393
o2
n-1
v363
n2
o5
o0
v103
o2
n-1
v102
n2
o5
o0
v394
o2
n-1
v364
n2
o5
o0
v133
o2
n-1
v132
n2
o5
o0
v395
o2
n-1
v365
n2
o5
o0
v163
o2
n-1
v162
n2
o5
o0
v396
o2
n-1
v366
n2
o5
o0
v193
o2
n-1
v192
n2
o5
o0
v397
o2
n-1
v367
n2
o5
o0
v223
o2
n-1
v222
n2
o5
o0
v398
o2
n-1
v368
n2
o5
o0
v253
o2
n-1
v252
n2
o5
o0
v399
o2
n-1
v369
n2
o5
o0
v283
o2
n-1
v282
n2
o5
o0
v400
o2
n-1
v370
n2
o5
o0
v313
o2
n-1
v312
n2
o5
o0
v401
o2
n-1
v371
n2
o5
o0
v343
o2
n-1
v342
n2
o5
o0
v402
o2
n-1
v372
n2
o5
o0
v373
o2
n-1
v372
n2
o5
o0
v403
o2
n-1
v373
n2
o5
o0
v403
o2
n-1
v402
n2
o5
o0
v404
o2
n-1
v374
n2
o5
o0
v433
o2
n-1
v432
n2
o5
o0
v405
o2
n-1
v375
n2
o5
o0
v463
o2
n-1
v462
n2
o5
o0
v406
o2
n-1
v376
n2
o5
o0
v493
o2
n-1
v492
n2
o5
o0
v407
o2
n-1
v377
n2
o5
o0
v523
o2
n-1
v522
n2
o5
o0
v408
o2
n-1
v378
n2
o5
o0
v553
o2
n-1
v552
n2
o5
o0
v409
o2
n-1
v379
n2
o5
o0
v583
o2
n-1
v582
n2
o5
o0
v410
o2
n-1
v380
n2
o5
o0
v613
o2
n-1
v612
n2
o5
o0
v411
o2
n-1
v381
n2
o5
o0
v643
o2
n-1
v642
n2
o5
o0
v412
o2
n-1
v382
n2
o5
o0
v673
o2
n-1
v672
n2
o5
o0
v413
o2
n-1
v383
n2
o5
o0
v703
o2
n-1
v702
n2
o5
o0
v414
o2
n-1
v384
n2
o5
o0
v733
o2
n-1
v732
n2
o5
o0
v415
o2
n-1
v385
n2
o5
o0
v763
o2
n-1
v762
n2
o5
o0
v416
o2
n-1
v386
n2
o5
o0
v793
o2
n-1
v792
n2
o5
o0
v417
o2
n-1
v387
n2
o5
o0
v823
o2
n-1
v822
n2
o5
o0
v418
o2
n-1
v388
n2
o5
o0
v853
o2
n-1
v852
n2
o5
o0
v419
o2
n-1
v389
n2
o5
o0
v883
o2
n-1
v882
n2
o5
o0
v420
o2
n-1
v390
n2
o5
o0
v14
o2
n-1
v13
n2
o5
o0
v421
o2
n-1
v391
n2
o5
o0
v44
o2
n-1
v43
n2
o5
o0
v422
o2
n-1
v392
n2
o5
o0
v74
o2
n-1
v73
n2
o5
o0
v423
o2
n-1
v393
n2
o5
o0
v104
o2
n-1
v103
n2
o5
o0
v424
o2
n-1
v394
n2
o5
o0
v134
o2
n-1
v133
n2
o5
o0
v425
o2
n-1
v395
n2
o5
o0
v164
o2
n-1
v163
n2
o5
o0
v426
o2
n-1
v396
n2
o5
o0
v194
o2
n-1
v193
n2
o5
o0
v427
o2
n-1
v397
n2
o5
o0
v224
o2
n-1
v223
n2
o5
o0
v428
o2
n-1
v398
n2
o5
o0
v254
o2
n-1
v253
n2
o5
o0
v429
o2
n-1
v399
n2
o5
o0
v284
o2
n-1
v283
n2
o5
o0
v430
o2
n-1
v400
n2
o5
o0
v314
o2
n-1
v313
n2
o5
o0
v431
o2
n-1
v401
n2
o5
o0
v344
o2
n-1
v343
n2
o5
o0
v432
o2
n-1
v402
n2
o5
o0
v374
o2
n-1
v373
n2
o5
o0
v433
o2
n-1
v403
n2
o5
o0
v404
o2
n-1
v403
n2
o5
o0
v434
o2
n-1
v404
n2
o5
o0
v434
o2
n-1
v433
n2
o5
o0
v435
o2
n-1
v405
n2
o5
o0
v464
o2
n-1
v463
n2
o5
o0
v436
o2
n-1
v406
n2
o5
o0
v494
o2
n-1
v493
n2
o5
o0
v437
o2
n-1
v407
n2
o5
o0
v524
o2
n-1
v523
n2
o5
o0
v438
o2
n-1
v408
n2
o5
o0
v554
o2
n-1
v553
n2
o5
o0
v439
o2
n-1
v409
n2
o5
o0
v584
o2
n-1
v583
n2
o5
o0
v440
o2
n-1
v410
n2
o5
o0
v614
o2
n-1
v613
n2
o5
o0
v441
o2
n-1
v411
n2
o5
o0
v644
o2
n-1
v643
n2
o5
o0
v442
o2
n-1
v412
n2
o5
o0
v674
o2
n-1
v673
n2
o5
o0
v443
o2
n-1
v413
n2
o5
o0
v704
o2
n-1
v703
n2
o5
o0
v444
o2
n-1
v414
n2
o5
o0
v734
o2
n-1
v733
n2
o5
o0
v445
o2
n-1
v415
n2
o5
o0
v764
o2
n-1
v763
n2
o5
o0
v446
o2
n-1
v416
n2
o5
o0
v794
o2
n-1
v793
n2
o5
o0
v447
o2
n-1
v417
n2
o5
o0
v824
o2
n-1
v823
n2
o5
o0
v448
o2
n-1
v418
n2
o5
o0
v854
o2
n-1
v853
n2
o5
o0
v449
o2
n-1
v419
n2
o5
o0
v884
o2
n-1
v883
n2
o5
o0
v450
o2
n-1
v420
n2
o5
o0
v15
o2
n-1
v14
n2
o5
o0
v451
o2
n-1
v421
n2
o5
o0
v45
o2
n-1
v44
n2
o5
o0
v452
o2
n-1
v422
n2
o5
o0
v75
o2
n-1
v74
n2
o5
o0
v453
o2
n-1
v423
n2
o5
o0
v105
o2
n-1
v104
n2
o5
o0
v454
o2
n-1
v424
n2
o5
o0
v135
o2
n-1
v134
n2
o5
o0
v455
o2
n-1
v425
n2
o5
o0
v165
o2
n-1
v164
n2
o5
o0
v456
o2
n-1
v426
n2
o5
o0
v195
o2
n-1
v194
n2
o5
o0
v457
o2
n-1
v427
n2
o5
o0
v225
o2
n-1
v224
n2
o5
o0
v458
o2
n-1
v428
n2
o5
o0
v255
o2
n-1
v254
n2
o5
o0
v459
o2
n-1
v429
n2
o5
o0
v285
o2
n-1
v284
n2
o5
o0
v460
o2
n-1
v430
n2
o5
o0
v315
o2
n-1
v314
n2
o5
o0
v461
o2
n-1
v431
n2
o5
o0
v345
o2
n-1
v344
n2
o5
o0
v462
o2
n-1
v432
n2
o5
o0
v375
o2
n-1
v374
n2
o5
o0
v463
o2
n-1
v433
n2
o5
o0
v405
o2
n-1
v404
n2
o5
o0
v464
o2
n-1
v434
n2
o5
o0
v435
o2
n-1
v434
n2
o5
o0
v465
o2
n-1
v435
n2
o5
o0
v465
o2
n-1
v464
n2
o5
o0
v466
o2
n-1
v436
n2
o5
o0
v495
o2
n-1
v494
n2
o5
o0
v467
o2
n-1
v437
n2
o5
o0
v525
o2
n-1
v524
n2
o5
o0
v468
o2
n-1
v438
n2
o5
o0
v555
o2
n-1
v554
n2
o5
o0
v469
o2
n-1
v439
n2
o5
o0
v585
o2
n-1
v584
n2
o5
o0
v470
o2
n-1
v440
n2
o5
o0
v615
o2
n-1
v614
n2
o5
o0
v471
o2
n-1
v441
n2
o5
o0
v645
o2
n-1
v644
n2
o5
o0
v472
o2
n-1
v442
n2
o5
o0
v675
o2
n-1
v674
n2
o5
o0
v473
o2
n-1
v443
n2
o5
o0
v705
o2
n-1
v704
n2
o5
o0
v474
o2
n-1
v444
n2
o5
o0
v735
o2
n-1
v734
n2
o5
o0
v475
o2
n-1
v445
n2
o5
o0
v765
o2
n-1
v764
n2
o5
o0
v476
o2
n-1
v446
n2
o5
o0
v795
o2
n-1
v794
n2
o5
o0
v477
o2
n-1
v447
n2
o5
o0
v825
o2
n-1
v824
n2
o5
o0
v478
o2
n-1
v448
n2
o5
o0
v855
o2
n-1
v854
n2
o5
o0
v479
o2
n-1
v449
n2
o5
o0
v885
o2
n-1
v884
n2
o5
o0
v480
o2
n-1
v450
n2
o5
o0
v16
o2
n-1
v15
n2
o5
o0
v481
o2
n-1
v451
n2
o5
o0
v46
o2
n-1
v45
n2
o5
o0
v482
o2
n-1
v452
n2
o5
o0
v76
o2
n-1
v75
n2
o5
o0
v483
o2
n-1
v453
n2
o5
o0
v106
o2
n-1
v105
n2
o5
o0
v484
o2
n-1
v454
n2
o5
o0
v136
o2
n-1
v135
n2
o5
o0
v485
o2
n-1
v455
n2
o5
o0
v166
o2
n-1
v165
n2
o5
o0
v486
o2
n-1
v456
n2
o5
o0
v196
o2
n-1
v195
n2
o5
o0
v487
o2
n-1
v457
n2
o5
o0
v226
o2
n-1
v225
n2
o5
o0
v488
o2
n-1
v458
n2
o5
o0
v256
o2
n-1
v255
n2
o5
o0
v489
o2
n-1
v459
n2
o5
o0
v286
o2
n-1
v285
n2
o5
o0
v490
o2
n-1
v460
n2
o5
o0
v316
o2
n-1
v315
n2
o5
o0
v491
o2
n-1
v461
n2
o5
o0
v346
o2
n-1
v345
n2
o5
o0
v492
o2
n-1
v462
n2
o5
o0
v376
o2
n-1
v375
n2
o5
o0
v493
o2
n-1
v463
n2
o5
o0
v406
o2
n-1
v405
n2
o5
o0
v494
o2
n-1
v464
n2
o5
o0
v436
o2
n-1
v435
n2
o5
o0
v495
o2
n-1
v465
n2
o5
o0
v466
o2
n-1
v465
n2
o5
o0
v496
o2
n-1
v466
n2
o5
o0
v496
o2
n-1
v495
n2
o5
o0
v497
o2
n-1
v467
n2
o5
o0
v526
o2
n-1
v525
n2
o5
o0
v498
o2
n-1
v468
n2
o5
o0
v556
o2
n-1
v555
n2
o5
o0
v499
o2
n-1
v469
n2
o5
o0
v586
o2
n-1
v585
n2
o5
o0
v500
o2
n-1
v470
n2
o5
o0
v616
o2
n-1
v615
n2
o5
o0
v501
o2
n-1
v471
n2
o5
o0
v646
o2
n-1
v645
n2
o5
o0
v502
o2
n-1
v472
n2
o5
o0
v676
o2
n-1
v675
n2
o5
o0
v503
o2
n-1
v473
n2
o5
o0
v706
o2
n-1
v705
n2
o5
o0
v504
o2
n-1
v474
n2
o5
o0
v736
o2
n-1
v735
n2
o5
o0
v505
o2
n-1
v475
n2
o5
o0
v766
o2
n-1
v765
n2
o5
o0
v506
o2
n-1
v476
n2
o5
o0
v796
o2
n-1
v795
n2
o5
o0
v507
o2
n-1
v477
n2
o5
o0
v826
o2
n-1
v825
n2
o5
o0
v508
o2
n-1
v478
n2
o5
o0
v856
o2
n-1
v855
n2
o5
o0
v509
o2
n-1
v479
n2
o5
o0
v886
o2
n-1
v885
n2
o5
o0
v510
o2
n-1
v480
n2
o5
o0
v17
o2
n-1
v16
n2
o5
o0
v511
o2
n-1
v481
n2
o5
o0
v47
o2
n-1
v46
n2
o5
o0
v512
o2
n-1
v482
n2
o5
o0
v77
o2
n-1
v76
n2
o5
o0
v513
o2
n-1
v483
n2
o5
o0
v107
o2
n-1
v106
n2
o5
o0
v514
o2
n-1
v484
n2
o5
o0
v137
o2
n-1
v136
n2
o5
o0
v515
o2
n-1
v485
n2
o5
o0
v167
o2
n-1
v166
n2
o5
o0
v516
o2
n-1
v486
n2
o5
o0
v197
o2
n-1
v196
n2
o5
o0
v517
o2
n-1
v487
n2
o5
o0
v227
o2
n-1
v226
n2
o5
o0
v518
o2
n-1
v488
n2
o5
o0
v257
o2
n-1
v256
n2
o5
o0
v519
o2
n-1
v489
n2
o5
o0
v287
o2
n-1
v286
n2
o5
o0
v520
o2
n-1
v490
n2
o5
o0
v317
o2
n-1
v316
n2
o5
o0
v521
o2
n-1
v491
n2
o5
o0
v347
o2
n-1
v346
n2
o5
o0
v522
o2
n-1
v492
n2
o5
o0
v377
o2
n-1
v376
n2
o5
o0
v523
o2
n-1
v493
n2
o5
o0
v407
o2
n-1
v406
n2
o5
o0
v524
o2
n-1
v494
n2
o5
o0
v437
o2
n-1
v436
n2
o5
o0
v525
o2
n-1
v495
n2
o5
o0
v467
o2
n-1
v466
n2
o5
o0
v526
o2
n-1
v496
n2
o5
o0
v497
o2
n-1
v496
n2
o5
o0
v527
o2
n-1
v497
n2
o5
o0
v527
o2
n-1
v526
n2
o5
o0
v528
o2
n-1
v498
n2
o5
o0
v557
o2
n-1
v556
n2
o5
o0
v529
o2
n-1
v499
n2
o5
o0
v587
o2
n-1
v586
n2
o5
o0
v530
o2
n-1
v500
n2
o5
o0
v617
o2
n-1
v616
n2
o5
o0
v531
o2
n-1
v501
n2
o5
o0
v647
o2
n-1
v646
n2
o5
o0
v532
o2
n-1
v502
n2
o5
o0
v677
o2
n-1
v676
n2
o5
o0
v533
o2
n-1
v503
n2
o5
o0
v707
o2
n-1
v706
n2
o5
o0
v534
o2
n-1
v504
n2
o5
o0
v737
o2
n-1
v736
n2
o5
o0
v535
o2
n-1
v505
n2
o5
o0
v767
o2
n-1
v766
n2
o5
o0
v536
o2
n-1
v506
n2
o5
o0
v797
o2
n-1
v796
n2
o5
o0
v537
o2
n-1
v507
n2
o5
o0
v827
o2
n-1
v826
n2
o5
o0
v538
o2
n-1
v508
n2
o5
o0
v857
o2
n-1
v856
n2
o5
o0
v539
o2
n-1
v509
n2
o5
o0
v887
o2
n-1
v886
n2
o5
o0
v540
o2
n-1
v510
n2
o5
o0
v18
o2
n-1
v17
n2
o5
o0
v541
o2
n-1
v511
n2
o5
o0
v48
o2
n-1
v47
n2
o5
o0
v542
o2
n-1
v512
n2
o5
o0
v78
o2
n-1
v77
n2
o5
o0
v543
o2
n-1
v513
n2
o5
o0
v108
o2
n-1
v107
n2
o5
o0
v544
o2
n-1
v514
n2
o5
o0
v138
o2
n-1
v137
n2
o5
o0
v545
o2
n-1
v515
n2
o5
o0
v168
o2
n-1
v167
n2
o5
o0
v546
o2
n-1
v516
n2
o5
o0
v198
o2
n-1
v197
n2
o5
o0
v547
o2
n-1
v517
n2
o5
o0
v228
o2
n-1
v227
n2
o5
o0
v548
o2
n-1
v518
n2
o5
o0
v258
o2
n-1
v257
n2
o5
o0
v549
o2
n-1
v519
n2
o5
o0
v288
o2
n-1
v287
n2
o5
o0
v550
o2
n-1
v520
n2
o5
o0
v318
o2
n-1
v317
n2
o5
o0
v551
o2
n-1
v521
n2
o5
o0
v348
o2
n-1
v347
n2
o5
o0
v552
o2
n-1
v522
n2
o5
o0
v378
o2
n-1
v377
n2
o5
o0
v553
o2
n-1
v523
n2
o5
o0
v408
o2
n-1
v407
n2
o5
o0
v554
o2
n-1
v524
n2
o5
o0
v438
o2
n-1
v437
n2
o5
o0
v555
o2
n-1
v525
n2
o5
o0
v468
o2
n-1
v467
n2
o5
o0
v556
o2
n-1
v526
n2
o5
o0
v498
o2
n-1
v497
n2
o5
o0
v557
o2
n-1
v527
n2
o5
o0
v528
o2
n-1
v527
n2
o5
o0
v558
o2
n-1
v528
n2
o5
o0
v558
o2
n-1
v557
n2
o5
o0
v559
o2
n-1
v529
n2
o5
o0
v588
o2
n-1
v587
n2
o5
o0
v560
o2
n-1
v530
n2
o5
o0
v618
o2
n-1
v617
n2
o5
o0
v561
o2
n-1
v531
n2
o5
o0
v648
o2
n-1
v647
n2
o5
o0
v562
o2
n-1
v532
n2
o5
o0
v678
o2
n-1
v677
n2
o5
o0
v563
o2
n-1
v533
n2
o5
o0
v708
o2
n-1
v707
n2
o5
o0
v564
o2
n-1
v534
n2
o5
o0
v738
o2
n-1
v737
n2
o5
o0
v565
o2
n-1
v535
n2
o5
o0
v768
o2
n-1
v767
n2
o5
o0
v566
o2
n-1
v536
n2
o5
o0
v798
o2
n-1
v797
n2
o5
o0
v567
o2
n-1
v537
n2
o5
o0
v828
o2
n-1
v827
n2
o5
o0
v568
o2
n-1
v538
n2
o5
o0
v858
o2
n-1
v857
n2
o5
o0
v569
o2
n-1
v539
n2
o5
o0
v888
o2
n-1
v887
n2
o5
o0
v570
o2
n-1
v540
n2
o5
o0
v19
o2
n-1
v18
n2
o5
o0
v571
o2
n-1
v541
n2
o5
o0
v49
o2
n-1
v48
n2
o5
o0
v572
o2
n-1
v542
n2
o5
o0
v79
o2
n-1
v78
n2
o5
o0
v573
o2
n-1
v543
n2
o5
o0
v109
o2
n-1
v108
n2
o5
o0
v574
o2
n-1
v544
n2
o5
o0
v139
o2
n-1
v138
n2
o5
o0
v575
o2
n-1
v545
n2
o5
o0
v169
o2
n-1
v168
n2
o5
o0
v576
o2
n-1
v546
n2
o5
o0
v199
o2
n-1
v198
n2
o5
o0
v577
o2
n-1
v547
n2
o5
o0
v229
o2
n-1
v228
n2
o5
o0
v578
o2
n-1
v548
n2
o5
o0
v259
o2
n-1
v258
n2
o5
o0
v579
o2
n-1
v549
n2
o5
o0
v289
o2
n-1
v288
n2
o5
o0
v580
o2
n-1
v550
n2
o5
o0
v319
o2
n-1
v318
n2
o5
o0
v581
o2
n-1
v551
n2
o5
o0
v349
o2
n-1
v348
n2
o5
o0
v582
o2
n-1
v552
n2
o5
o0
v379
o2
n-1
v378
n2
o5
o0
v583
o2
n-1
v553
n2
o5
o0
v409
o2
n-1
v408
n2
o5
o0
v584
o2
n-1
v554
n2
o5
o0
v439
o2
n-1
v438
n2
o5
o0
v585
o2
n-1
v555
n2
o5
o0
v469
o2
n-1
v468
n2
o5
o0
v586
o2
n-1
v556
n2
o5
o0
v499
o2
n-1
v498
n2
o5
o0
v587
o2
n-1
v557
n2
o5
o0
v529
o2
n-1
v528
n2
o5
o0
v588
o2
n-1
v558
n2
o5
o0
v559
o2
n-1
v558
n2
o5
o0
v589
o2
n-1
v559
n2
o5
o0
v589
o2
n-1
v588
n2
o5
o0
v590
o2
n-1
v560
n2
o5
o0
v619
o2
n-1
v618
n2
o5
o0
v591
o2
n-1
v561
n2
o5
o0
v649
o2
n-1
v648
n2
o5
o0
v592
o2
n-1
v562
n2
o5
o0
v679
o2
n-1
v678
n2
o5
o0
v593
o2
n-1
v563
n2
o5
o0
v709
o2
n-1
v708
n2
o5
o0
v594
o2
n-1
v564
n2
o5
o0
v739
o2
n-1
v738
n2
o5
o0
v595
o2
n-1
v565
n2
o5
o0
v769
o2
n-1
v768
n2
o5
o0
v596
o2
n-1
v566
n2
o5
o0
v799
o2
n-1
v798
n2
o5
o0
v597
o2
n-1
v567
n2
o5
o0
v829
o2
n-1
v828
n2
o5
o0
v598
o2
n-1
v568
n2
o5
o0
v859
o2
n-1
v858
n2
o5
o0
v599
o2
n-1
v569
n2
o5
o0
v889
o2
n-1
v888
n2
o5
o0
v600
o2
n-1
v570
n2
o5
o0
v20
o2
n-1
v19
n2
o5
o0
v601
o2
n-1
v571
n2
o5
o0
v50
o2
n-1
v49
n2
o5
o0
v602
o2
n-1
v572
n2
o5
o0
v80
o2
n-1
v79
n2
o5
o0
v603
o2
n-1
v573
n2
o5
o0
v110
o2
n-1
v109
n2
o5
o0
v604
o2
n-1
v574
n2
o5
o0
v140
o2
n-1
v139
n2
o5
o0
v605
o2
n-1
v575
n2
o5
o0
v170
o2
n-1
v169
n2
o5
o0
v606
o2
n-1
v576
n2
o5
o0
v200
o2
n-1
v199
n2
o5
o0
v607
o2
n-1
v577
n2
o5
o0
v230
o2
n-1
v229
n2
o5
o0
v608
o2
n-1
v578
n2
o5
o0
v260
o2
n-1
v259
n2
o5
o0
v609
o2
n-1
v579
n2
o5
o0
v290
o2
n-1
v289
n2
o5
o0
v610
o2
n-1
v580
n2
o5
o0
v320
o2
n-1
v319
n2
o5
o0
v611
o2
n-1
v581
n2
o5
o0
v350
o2
n-1
v349
n2
o5
o0
v612
o2
n-1
v582
n2
o5
o0
v380
o2
n-1
v379
n2
o5
o0
v613
o2
n-1
v583
n2
o5
o0
v410
o2
n-1
v409
n2
o5
o0
v614
o2
n-1
v584
n2
o5
o0
v440
o2
n-1
v439
n2
o5
o0
v615
o2
n-1
v585
n2
o5
o0
v470
o2
n-1
v469
n2
o5
o0
v616
o2
n-1
v586
n2
o5
o0
v500
o2
n-1
v499
n2
o5
o0
v617
o2
n-1
v587
n2
o5
o0
v530
o2
n-1
v529
n2
o5
o0
v618
o2
n-1
v588
n2
o5
o0
v560
o2
n-1
v559
n2
o5
o0
v619
o2
n-1
v589
n2
o5
o0
v590
o2
n-1
v589
n2
o5
o0
v620
o2
n-1
v590
n2
o5
o0
v620
o2
n-1
v619
n2
o5
o0
v621
o2
n-1
v591
n2
o5
o0
v650
o2
n-1
v649
n2
o5
o0
v622
o2
n-1
v592
n2
o5
o0
v680
o2
n-1
v679
n2
o5
o0
v623
o2
n-1
v593
n2
o5
o0
v710
o2
n-1
v709
n2
o5
o0
v624
o2
n-1
v594
n2
o5
o0
v740
o2
n-1
v739
n2
o5
o0
v625
o2
n-1
v595
n2
o5
o0
v770
o2
n-1
v769
n2
o5
o0
v626
o2
n-1
v596
n2
o5
o0
v800
o2
n-1
v799
n2
o5
o0
v627
o2
n-1
v597
n2
o5
o0
v830
o2
n-1
v829
n2
o5
o0
v628
o2
n-1
v598
n2
o5
o0
v860
o2
n-1
v859
n2
o5
o0
v629
o2
n-1
v599
n2
o5
o0
v890
o2
n-1
v889
n2
o5
o0
v630
o2
n-1
v600
n2
o5
o0
v21
o2
n-1
v20
n2
o5
o0
v631
o2
n-1
v601
n2
o5
o0
v51
o2
n-1
v50
n2
o5
o0
v632
o2
n-1
v602
n2
o5
o0
v81
o2
n-1
v80
n2
o5
o0
v633
o2
n-1
v603
n2
o5
o0
v111
o2
n-1
v110
n2
o5
o0
v634
o2
n-1
v604
n2
o5
o0
v141
o2
n-1
v140
n2
o5
o0
v635
o2
n-1
v605
n2
o5
o0
v171
o2
n-1
v170
n2
o5
o0
v636
o2
n-1
v606
n2
o5
o0
v201
o2
n-1
v200
n2
o5
o0
v637
o2
n-1
v607
n2
o5
o0
v231
o2
n-1
v230
n2
o5
o0
v638
o2
n-1
v608
n2
o5
o0
v261
o2
n-1
v260
n2
o5
o0
v639
o2
n-1
v609
n2
o5
o0
v291
o2
n-1
v290
n2
o5
o0
v640
o2
n-1
v610
n2
o5
o0
v321
o2
n-1
v320
n2
o5
o0
v641
o2
n-1
v611
n2
o5
o0
v351
o2
n-1
v350
n2
o5
o0
v642
o2
n-1
v612
n2
o5
o0
v381
o2
n-1
v380
n2
o5
o0
v643
o2
n-1
v613
n2
o5
o0
v411
o2
n-1
v410
n2
o5
o0
v644
o2
n-1
v614
n2
o5
o0
v441
o2
n-1
v440
n2
o5
o0
v645
o2
n-1
v615
n2
o5
o0
v471
o2
n-1
v470
n2
o5
o0
v646
o2
n-1
v616
n2
o5
o0
v501
o2
n-1
v500
n2
o5
o0
v647
o2
n-1
v617
n2
o5
o0
v531
o2
n-1
v530
n2
o5
o0
v648
o2
n-1
v618
n2
o5
o0
v561
o2
n-1
v560
n2
o5
o0
v649
o2
n-1
v619
n2
o5
o0
v591
o2
n-1
v590
n2
o5
o0
v650
o2
n-1
v620
n2
o5
o0
v621
o2
n-1
v620
n2
o5
o0
v651
o2
n-1
v621
n2
o5
o0
v651
o2
n-1
v650
n2
o5
o0
v652
o2
n-1
v622
n2
o5
o0
v681
o2
n-1
v680
n2
o5
o0
v653
o2
n-1
v623
n2
o5
o0
v711
o2
n-1
v710
n2
o5
o0
v654
o2
n-1
v624
n2
o5
o0
v741
o2
n-1
v740
n2
o5
o0
v655
o2
n-1
v625
n2
o5
o0
v771
o2
n-1
v770
n2
o5
o0
v656
o2
n-1
v626
n2
o5
o0
v801
o2
n-1
v800
n2
o5
o0
v657
o2
n-1
v627
n2
o5
o0
v831
o2
n-1
v830
n2
o5
o0
v658
o2
n-1
v628
n2
o5
o0
v861
o2
n-1
v860
n2
o5
o0
v659
o2
n-1
v629
n2
o5
o0
v891
o2
n-1
v890
n2
o5
o0
v660
o2
n-1
v630
n2
o5
o0
v22
o2
n-1
v21
n2
o5
o0
v661
o2
n-1
v631
n2
o5
o0
v52
o2
n-1
v51
n2
o5
o0
v662
o2
n-1
v632
n2
o5
o0
v82
o2
n-1
v81
n2
o5
o0
v663
o2
n-1
v633
n2
o5
o0
v112
o2
n-1
v111
n2
o5
o0
v664
o2
n-1
v634
n2
o5
o0
v142
o2
n-1
v141
n2
o5
o0
v665
o2
n-1
v635
n2
o5
o0
v172
o2
n-1
v171
n2
o5
o0
v666
o2
n-1
v636
n2
o5
o0
v202
o2
n-1
v201
n2
o5
o0
v667
o2
n-1
v637
n2
o5
o0
v232
o2
n-1
v231
n2
o5
o0
v668
o2
n-1
v638
n2
o5
o0
v262
o2
n-1
v261
n2
o5
o0
v669
o2
n-1
v639
n2
o5
o0
v292
o2
n-1
v291
n2
o5
o0
v670
o2
n-1
v640
n2
o5
o0
v322
o2
n-1
v321
n2
o5
o0
v671
o2
n-1
v641
n2
o5
o0
v352
o2
n-1
v351
n2
o5
o0
v672
o2
n-1
v642
n2
o5
o0
v382
o2
n-1
v381
n2
o5
o0
v673
o2
n-1
v643
n2
o5
o0
v412
o2
n-1
v411
n2
o5
o0
v674
o2
n-1
v644
n2
o5
o0
v442
o2
n-1
v441
n2
o5
o0
v675
o2
n-1
v645
n2
o5
o0
v472
o2
n-1
v471
n2
o5
o0
v676
o2
n-1
v646
n2
o5
o0
v502
o2
n-1
v501
n2
o5
o0
v677
o2
n-1
v647
n2
o5
o0
v532
o2
n-1
v531
n2
o5
o0
v678
o2
n-1
v648
n2
o5
o0
v562
o2
n-1
v561
n2
o5
o0
v679
o2
n-1
v649
n2
o5
o0
v592
o2
n-1
v591
n2
o5
o0
v680
o2
n-1
v650
n2
o5
o0
v622
o2
n-1
v621
n2
o5
o0
v681
o2
n-1
v651
n2
o5
o0
v652
o2
n-1
v651
n2
o5
o0
v682
o2
n-1
v652
n2
o5
o0
v682
o2
n-1
v681
n2
o5
o0
v683
o2
n-1
v653
n2
o5
o0
v712
o2
n-1
v711
n2
o5
o0
v684
o2
n-1
v654
n2
o5
o0
v742
o2
n-1
v741
n2
o5
o0
v685
o2
n-1
v655
n2
o5
o0
v772
o2
n-1
v771
n2
o5
o0
v686
o2
n-1
v656
n2
o5
o0
v802
o2
n-1
v801
n2
o5
o0
v687
o2
n-1
v657
n2
o5
o0
v832
o2
n-1
v831
n2
o5
o0
v688
o2
n-1
v658
n2
o5
o0
v862
o2
n-1
v861
n2
o5
o0
v689
o2
n-1
v659
n2
o5
o0
v892
o2
n-1
v891
n2
o5
o0
v690
o2
n-1
v660
n2
o5
o0
v23
o2
n-1
v22
n2
o5
o0
v691
o2
n-1
v661
n2
o5
o0
v53
o2
n-1
v52
n2
o5
o0
v692
o2
n-1
v662
n2
o5
o0
v83
o2
n-1
v82
n2
o5
o0
v693
o2
n-1
v663
n2
o5
o0
v113
o2
n-1
v112
n2
o5
o0
v694
o2
n-1
v664
n2
o5
o0
v143
o2
n-1
v142
n2
o5
o0
v695
o2
n-1
v665
n2
o5
o0
v173
o2
n-1
v172
n2
o5
o0
v696
o2
n-1
v666
n2
o5
o0
v203
o2
n-1
v202
n2
o5
o0
v697
o2
n-1
v667
n2
o5
o0
v233
o2
n-1
v232
n2
o5
o0
v698
o2
n-1
v668
n2
o5
o0
v263
o2
n-1
v262
n2
o5
o0
v699
o2
n-1
v669
n2
o5
o0
v293
o2
n-1
v292
n2
o5
o0
v700
o2
n-1
v670
n2
o5
o0
v323
o2
n-1
v322
n2
o5
o0
v701
o2
n-1
v671
n2
o5
o0
v353
o2
n-1
v352
n2
o5
o0
v702
o2
n-1
v672
n2
o5
o0
v383
o2
n-1
v382
n2
o5
o0
v703
o2
n-1
v673
n2
o5
o0
v413
o2
n-1
v412
n2
o5
o0
v704
o2
n-1
v674
n2
o5
o0
v443
o2
n-1
v442
n2
o5
o0
v705
o2
n-1
v675
n2
o5
o0
v473
o2
n-1
v472
n2
o5
o0
v706
o2
n-1
v676
n2
o5
o0
v503
o2
n-1
v502
n2
o5
o0
v707
o2
n-1
v677
n2
o5
o0
v533
o2
n-1
v532
n2
o5
o0
v708
o2
n-1
v678
n2
o5
o0
v563
o2
n-1
v562
n2
o5
o0
v709
o2
n-1
v679
n2
o5
o0
v593
o2
n-1
v592
n2
o5
o0
v710
o2
n-1
v680
n2
o5
o0
v623
o2
n-1
v622
n2
o5
o0
v711
o2
n-1
v681
n2
o5
o0
v653
o2
n-1
v652
n2
o5
o0
v712
o2
n-1
v682
n2
o5
o0
v683
o2
n-1
v682
n2
o5
o0
v713
o2
n-1
v683
n2
o5
o0
v713
o2
n-1
v712
n2
o5
o0
v714
o2
n-1
v684
n2
o5
o0
v743
o2
n-1
v742
n2
o5
o0
v715
o2
n-1
v685
n2
o5
o0
v773
o2
n-1
v772
n2
o5
o0
v716
o2
n-1
v686
n2
o5
o0
v803
o2
n-1
v802
n2
o5
o0
v717
o2
n-1
v687
n2
o5
o0
v833
o2
n-1
v832
n2
o5
o0
v718
o2
n-1
v688
n2
o5
o0
v863
o2
n-1
v862
n2
o5
o0
v719
o2
n-1
v689
n2
o5
o0
v893
o2
n-1
v892
n2
o5
o0
v720
o2
n-1
v690
n2
o5
o0
v24
o2
n-1
v23
n2
o5
o0
v721
o2
n-1
v691
n2
o5
o0
v54
o2
n-1
v53
n2
o5
o0
v722
o2
n-1
v692
n2
o5
o0
v84
o2
n-1
v83
n2
o5
o0
v723
o2
n-1
v693
n2
o5
o0
v114
o2
n-1
v113
n2
o5
o0
v724
o2
n-1
v694
n2
o5
o0
v144
o2
n-1
v143
n2
o5
o0
v725
o2
n-1
v695
n2
o5
o0
v174
o2
n-1
v173
n2
o5
o0
v726
o2
n-1
v696
n2
o5
o0
v204
o2
n-1
v203
n2
o5
o0
v727
o2
n-1
v697
n2
o5
o0
v234
o2
n-1
v233
n2
o5
o0
v728
o2
n-1
v698
n2
o5
o0
v264
o2
n-1
v263
n2
o5
o0
v729
o2
n-1
v699
n2
o5
o0
v294
o2
n-1
v293
n2
o5
o0
v730
o2
n-1
v700
n2
o5
o0
v324
o2
n-1
v323
n2
o5
o0
v731
o2
n-1
v701
n2
o5
o0
v354
o2
n-1
v353
n2
o5
o0
v732
o2
n-1
v702
n2
o5
o0
v384
o2
n-1
v383
n2
o5
o0
v733
o2
n-1
v703
n2
o5
o0
v414
o2
n-1
v413
n2
o5
o0
v734
o2
n-1
v704
n2
o5
o0
v444
o2
n-1
v443
n2
o5
o0
v735
o2
n-1
v705
n2
o5
o0
v474
o2
n-1
v473
n2
o5
o0
v736
o2
n-1
v706
n2
o5
o0
v504
o2
n-1
v503
n2
o5
o0
v737
o2
n-1
v707
n2
o5
o0
v534
o2
n-1
v533
n2
o5
o0
v738
o2
n-1
v708
n2
o5
o0
v564
o2
n-1
v563
n2
o5
o0
v739
o2
n-1
v709
n2
o5
o0
v594
o2
n-1
v593
n2
o5
o0
v740
o2
n-1
v710
n2
o5
o0
v624
o2
n-1
v623
n2
o5
o0
v741
o2
n-1
v711
n2
o5
o0
v654
o2
n-1
v653
n2
o5
o0
v742
o2
n-1
v712
n2
o5
o0
v684
o2
n-1
v683
n2
o5
o0
v743
o2
n-1
v713
n2
o5
o0
v714
o2
n-1
v713
n2
o5
o0
v744
o2
n-1
v714
n2
o5
o0
v744
o2
n-1
v743
n2
o5
o0
v745
o2
n-1
v715
n2
o5
o0
v774
o2
n-1
v773
n2
o5
o0
v746
o2
n-1
v716
n2
o5
o0
v804
o2
n-1
v803
n2
o5
o0
v747
o2
n-1
v717
n2
o5
o0
v834
o2
n-1
v833
n2
o5
o0
v748
o2
n-1
v718
n2
o5
o0
v864
o2
n-1
v863
n2
o5
o0
v749
o2
n-1
v719
n2
o5
o0
v894
o2
n-1
v893
n2
o5
o0
v750
o2
n-1
v720
n2
o5
o0
v25
o2
n-1
v24
n2
o5
o0
v751
o2
n-1
v721
n2
o5
o0
v55
o2
n-1
v54
n2
o5
o0
v752
o2
n-1
v722
n2
o5
o0
v85
o2
n-1
v84
n2
o5
o0
v753
o2
n-1
v723
n2
o5
o0
v115
o2
n-1
v114
n2
o5
o0
v754
o2
n-1
v724
n2
o5
o0
v145
o2
n-1
v144
n2
o5
o0
v755
o2
n-1
v725
n2
o5
o0
v175
o2
n-1
v174
n2
o5
o0
v756
o2
n-1
v726
n2
o5
o0
v205
o2
n-1
v204
n2
o5
o0
v757
o2
n-1
v727
n2
o5
o0
v235
o2
n-1
v234
n2
o5
o0
v758
o2
n-1
v728
n2
o5
o0
v265
o2
n-1
v264
n2
o5
o0
v759
o2
n-1
v729
n2
o5
o0
v295
o2
n-1
v294
n2
o5
o0
v760
o2
n-1
v730
n2
o5
o0
v325
o2
n-1
v324
n2
o5
o0
v761
o2
n-1
v731
n2
o5
o0
v355
o2
n-1
v354
n2
o5
o0
v762
o2
n-1
v732
n2
o5
o0
v385
o2
n-1
v384
n2
o5
o0
v763
o2
n-1
v733
n2
o5
o0
v415
o2
n-1
v414
n2
o5
o0
v764
o2
n-1
v734
n2
o5
o0
v445
o2
n-1
v444
n2
o5
o0
v765
o2
n-1
v735
n2
o5
o0
v475
o2
n-1
v474
n2
o5
o0
v766
o2
n-1
v736
n2
o5
o0
v505
o2
n-1
v504
n2
o5
o0
v767
o2
n-1
v737
n2
o5
o0
v535
o2
n-1
v534
n2
o5
o0
v768
o2
n-1
v738
n2
o5
o0
v565
o2
n-1
v564
n2
o5
o0
v769
o2
n-1
v739
n2
o5
o0
v595
o2
n-1
v594
n2
o5
o0
v770
o2
n-1
v740
n2
o5
o0
v625
o2
n-1
v624
n2
o5
o0
v771
o2
n-1
v741
n2
o5
o0
v655
o2
n-1
v654
n2
o5
o0
v772
o2
n-1
v742
n2
o5
o0
v685
o2
n-1
v684
n2
o5
o0
v773
o2
n-1
v743
n2
o5
o0
v715
o2
n-1
v714
n2
o5
o0
v774
o2
n-1
v744
n2
o5
o0
v745
o2
n-1
v744
n2
o5
o0
v775
o2
n-1
v745
n2
o5
o0
v775
o2
n-1
v774
n2
o5
o0
v776
o2
n-1
v746
n2
o5
o0
v805
o2
n-1
v804
n2
o5
o0
v777
o2
n-1
v747
n2
o5
o0
v835
o2
n-1
v834
n2
o5
o0
v778
o2
n-1
v748
n2
o5
o0
v865
o2
n-1
v864
n2
o5
o0
v779
o2
n-1
v749
n2
o5
o0
v895
o2
n-1
v894
n2
o5
o0
v780
o2
n-1
v750
n2
o5
o0
v26
o2
n-1
v25
n2
o5
o0
v781
o2
n-1
v751
n2
o5
o0
v56
o2
n-1
v55
n2
o5
o0
v782
o2
n-1
v752
n2
o5
o0
v86
o2
n-1
v85
n2
o5
o0
v783
o2
n-1
v753
n2
o5
o0
v116
o2
n-1
v115
n2
o5
o0
v784
o2
n-1
v754
n2
o5
o0
v146
o2
n-1
v145
n2
o5
o0
v785
o2
n-1
v755
n2
o5
o0
v176
o2
n-1
v175
n2
o5
o0
v786
o2
n-1
v756
n2
o5
o0
v206
o2
n-1
v205
n2
o5
o0
v787
o2
n-1
v757
n2
o5
o0
v236
o2
n-1
v235
n2
o5
o0
v788
o2
n-1
v758
n2
o5
o0
v266
o2
n-1
v265
n2
o5
o0
v789
o2
n-1
v759
n2
o5
o0
v296
o2
n-1
v295
n2
o5
o0
v790
o2
n-1
v760
n2
o5
o0
v326
o2
n-1
v325
n2
o5
o0
v791
o2
n-1
v761
n2
o5
o0
v356
o2
n-1
v355
n2
o5
o0
v792
o2
n-1
v762
n2
o5
o0
v386
o2
n-1
v385
n2
o5
o0
v793
o2
n-1
v763
n2
o5
o0
v416
o2
n-1
v415
n2
o5
o0
v794
o2
n-1
v764
n2
o5
o0
v446
o2
n-1
v445
n2
o5
o0
v795
o2
n-1
v765
n2
o5
o0
v476
o2
n-1
v475
n2
o5
o0
v796
o2
n-1
v766
n2
o5
o0
v506
o2
n-1
v505
n2
o5
o0
v797
o2
n-1
v767
n2
o5
o0
v536
o2
n-1
v535
n2
o5
o0
v798
o2
n-1
v768
n2
o5
o0
v566
o2
n-1
v565
n2
o5
o0
v799
o2
n-1
v769
n2
o5
o0
v596
o2
n-1
v595
n2
o5
o0
v800
o2
n-1
v770
n2
o5
o0
v626
o2
n-1
v625
n2
o5
o0
v801
o2
n-1
v771
n2
o5
o0
v656
o2
n-1
v655
n2
o5
o0
v802
o2
n-1
v772
n2
o5
o0
v686
o2
n-1
v685
n2
o5
o0
v803
o2
n-1
v773
n2
o5
o0
v716
o2
n-1
v715
n2
o5
o0
v804
o2
n-1
v774
n2
o5
o0
v746
o2
n-1
v745
n2
o5
o0
v805
o2
n-1
v775
n2
o5
o0
v776
o2
n-1
v775
n2
o5
o0
v806
o2
n-1
v776
n2
o5
o0
v806
o2
n-1
v805
n2
o5
o0
v807
o2
n-1
v777
n2
o5
o0
v836
o2
n-1
v835
n2
o5
o0
v808
o2
n-1
v778
n2
o5
o0
v866
o2
n-1
v865
n2
o5
o0
v809
o2
n-1
v779
n2
o5
o0
v896
o2
n-1
v895
n2
o5
o0
v810
o2
n-1
v780
n2
o5
o0
v27
o2
n-1
v26
n2
o5
o0
v811
o2
n-1
v781
n2
o5
o0
v57
o2
n-1
v56
n2
o5
o0
v812
o2
n-1
v782
n2
o5
o0
v87
o2
n-1
v86
n2
o5
o0
v813
o2
n-1
v783
n2
o5
o0
v117
o2
n-1
v116
n2
o5
o0
v814
o2
n-1
v784
n2
o5
o0
v147
o2
n-1
v146
n2
o5
o0
v815
o2
n-1
v785
n2
o5
o0
v177
o2
n-1
v176
n2
o5
o0
v816
o2
n-1
v786
n2
o5
o0
v207
o2
n-1
v206
n2
o5
o0
v817
o2
n-1
v787
n2
o5
o0
v237
o2
n-1
v236
n2
o5
o0
v818
o2
n-1
v788
n2
o5
o0
v267
o2
n-1
v266
n2
o5
o0
v819
o2
n-1
v789
n2
o5
o0
v297
o2
n-1
v296
n2
o5
o0
v820
o2
n-1
v790
n2
o5
o0
v327
o2
n-1
v326
n2
o5
o0
v821
o2
n-1
v791
n2
o5
o0
v357
o2
n-1
v356
n2
o5
o0
v822
o2
n-1
v792
n2
o5
o0
v387
o2
n-1
v386
n2
o5
o0
v823
o2
n-1
v793
n2
o5
o0
v417
o2
n-1
v416
n2
o5
o0
v824
o2
n-1
v794
n2
o5
o0
v447
o2
n-1
v446
n2
o5
o0
v825
o2
n-1
v795
n2
o5
o0
v477
o2
n-1
v476
n2
o5
o0
v826
o2
n-1
v796
n2
o5
o0
v507
o2
n-1
v506
n2
o5
o0
v827
o2
n-1
v797
n2
o5
o0
v537
o2
n-1
v536
n2
o5
o0
v828
o2
n-1
v798
n2
o5
o0
v567
o2
n-1
v566
n2
o5
o0
v829
o2
n-1
v799
n2
o5
o0
v597
o2
n-1
v596
n2
o5
o0
v830
o2
n-1
v800
n2
o5
o0
v627
o2
n-1
v626
n2
o5
o0
v831
o2
n-1
v801
n2
o5
o0
v657
o2
n-1
v656
n2
o5
o0
v832
o2
n-1
v802
n2
o5
o0
v687
o2
n-1
v686
n2
o5
o0
v833
o2
n-1
v803
n2
o5
o0
v717
o2
n-1
v716
n2
o5
o0
v834
o2
n-1
v804
n2
o5
o0
v747
o2
n-1
v746
n2
o5
o0
v835
o2
n-1
v805
n2
o5
o0
v777
o2
n-1
v776
n2
o5
o0
v836
o2
n-1
v806
n2
o5
o0
v807
o2
n-1
v806
n2
o5
o0
v837
o2
n-1
v807
n2
o5
o0
v837
o2
n-1
v836
n2
o5
o0
v838
o2
n-1
v808
n2
o5
o0
v867
o2
n-1
v866
n2
o5
o0
v839
o2
n-1
v809
n2
o5
o0
v897
o2
n-1
v896
n2
o5
o0
v840
o2
n-1
v810
n2
o5
o0
v28
o2
n-1
v27
n2
o5
o0
v841
o2
n-1
v811
n2
o5
o0
v58
o2
n-1
v57
n2
o5
o0
v842
o2
n-1
v812
n2
o5
o0
v88
o2
n-1
v87
n2
o5
o0
v843
o2
n-1
v813
n2
o5
o0
v118
o2
n-1
v117
n2
o5
o0
v844
o2
n-1
v814
n2
o5
o0
v148
o2
n-1
v147
n2
o5
o0
v845
o2
n-1
v815
n2
o5
o0
v178
o2
n-1
v177
n2
o5
o0
v846
o2
n-1
v816
n2
o5
o0
v208
o2
n-1
v207
n2
o5
o0
v847
o2
n-1
v817
n2
o5
o0
v238
o2
n-1
v237
n2
o5
o0
v848
o2
n-1
v818
n2
o5
o0
v268
o2
n-1
v267
n2
o5
o0
v849
o2
n-1
v819
n2
o5
o0
v298
o2
n-1
v297
n2
o5
o0
v850
o2
n-1
v820
n2
o5
o0
v328
o2
n-1
v327
n2
o5
o0
v851
o2
n-1
v821
n2
o5
o0
v358
o2
n-1
v357
n2
o5
o0
v852
o2
n-1
v822
n2
o5
o0
v388
o2
n-1
v387
n2
o5
o0
v853
o2
n-1
v823
n2
o5
o0
v418
o2
n-1
v417
n2
o5
o0
v854
o2
n-1
v824
n2
o5
o0
v448
o2
n-1
v447
n2
o5
o0
v855
o2
n-1
v825
n2
o5
o0
v478
o2
n-1
v477
n2
o5
o0
v856
o2
n-1
v826
n2
o5
o0
v508
o2
n-1
v507
n2
o5
o0
v857
o2
n-1
v827
n2
o5
o0
v538
o2
n-1
v537
n2
o5
o0
v858
o2
n-1
v828
n2
o5
o0
v568
o2
n-1
v567
n2
o5
o0
v859
o2
n-1
v829
n2
o5
o0
v598
o2
n-1
v597
n2
o5
o0
v860
o2
n-1
v830
n2
o5
o0
v628
o2
n-1
v627
n2
o5
o0
v861
o2
n-1
v831
n2
o5
o0
v658
o2
n-1
v657
n2
o5
o0
v862
o2
n-1
v832
n2
o5
o0
v688
o2
n-1
v687
n2
o5
o0
v863
o2
n-1
v833
n2
o5
o0
v718
o2
n-1
v717
n2
o5
o0
v864
o2
n-1
v834
n2
o5
o0
v748
o2
n-1
v747
n2
o5
o0
v865
o2
n-1
v835
n2
o5
o0
v778
o2
n-1
v777
n2
o5
o0
v866
o2
n-1
v836
n2
o5
o0
v808
o2
n-1
v807
n2
o5
o0
v867
o2
n-1
v837
n2
o5
o0
v838
o2
n-1
v837
n2
o5
o0
v868
o2
n-1
v838
n2
o5
o0
v868
o2
n-1
v867
n2
o5
o0
v869
o2
n-1
v839
n2
o5
o0
v898
o2
n-1
v897
n2
o5
o0
v870
o2
n-1
v840
n2
o5
o0
v29
o2
n-1
v28
n2
o5
o0
v871
o2
n-1
v841
n2
o5
o0
v59
o2
n-1
v58
n2
o5
o0
v872
o2
n-1
v842
n2
o5
o0
v89
o2
n-1
v88
n2
o5
o0
v873
o2
n-1
v843
n2
o5
o0
v119
o2
n-1
v118
n2
o5
o0
v874
o2
n-1
v844
n2
o5
o0
v149
o2
n-1
v148
n2
o5
o0
v875
o2
n-1
v845
n2
o5
o0
v179
o2
n-1
v178
n2
o5
o0
v876
o2
n-1
v846
n2
o5
o0
v209
o2
n-1
v208
n2
o5
o0
v877
o2
n-1
v847
n2
o5
o0
v239
o2
n-1
v238
n2
o5
o0
v878
o2
n-1
v848
n2
o5
o0
v269
o2
n-1
v268
n2
o5
o0
v879
o2
n-1
v849
n2
o5
o0
v299
o2
n-1
v298
n2
o5
o0
v880
o2
n-1
v850
n2
o5
o0
v329
o2
n-1
v328
n2
o5
o0
v881
o2
n-1
v851
n2
o5
o0
v359
o2
n-1
v358
n2
o5
o0
v882
o2
n-1
v852
n2
o5
o0
v389
o2
n-1
v388
n2
o5
o0
v883
o2
n-1
v853
n2
o5
o0
v419
o2
n-1
v418
n2
o5
o0
v884
o2
n-1
v854
n2
o5
o0
v449
o2
n-1
v448
n2
o5
o0
v885
o2
n-1
v855
n2
o5
o0
v479
o2
n-1
v478
n2
o5
o0
v886
o2
n-1
v856
n2
o5
o0
v509
o2
n-1
v508
n2
o5
o0
v887
o2
n-1
v857
n2
o5
o0
v539
o2
n-1
v538
n2
o5
o0
v888
o2
n-1
v858
n2
o5
o0
v569
o2
n-1
v568
n2
o5
o0
v889
o2
n-1
v859
n2
o5
o0
v599
o2
n-1
v598
n2
o5
o0
v890
o2
n-1
v860
n2
o5
o0
v629
o2
n-1
v628
n2
o5
o0
v891
o2
n-1
v861
n2
o5
o0
v659
o2
n-1
v658
n2
o5
o0
v892
o2
n-1
v862
n2
o5
o0
v689
o2
n-1
v688
n2
o5
o0
v893
o2
n-1
v863
n2
o5
o0
v719
o2
n-1
v718
n2
o5
o0
v894
o2
n-1
v864
n2
o5
o0
v749
o2
n-1
v748
n2
o5
o0
v895
o2
n-1
v865
n2
o5
o0
v779
o2
n-1
v778
n2
o5
o0
v896
o2
n-1
v866
n2
o5
o0
v809
o2
n-1
v808
n2
o5
o0
v897
o2
n-1
v867
n2
o5
o0
v839
o2
n-1
v838
n2
o5
o0
v898
o2
n-1
v868
n2
o5
o0
v869
o2
n-1
v868
n2
o5
o0
v899
o2
n-1
v869
n2
o5
o0
v899
o2
n-1
v898
n2
o5
o2
n-1
v870
n2
o5
o2
n-1
v29
n2
o5
o2
n-1
v871
n2
o5
o2
n-1
v59
n2
o5
o2
n-1
v872
n2
o5
o2
n-1
v89
n2
o5
o2
n-1
v873
n2
o5
o2
n-1
v119
n2
o5
o2
n-1
v874
n2
o5
o2
n-1
v149
n2
o5
o2
n-1
v875
n2
o5
o2
n-1
v179
n2
o5
o2
n-1
v876
n2
o5
o2
n-1
v209
n2
o5
o2
n-1
v877
n2
o5
o2
n-1
v239
n2
o5
o2
n-1
v878
n2
o5
o2
n-1
v269
n2
o5
o2
n-1
v879
n2
o5
o2
n-1
v299
n2
o5
o2
n-1
v880
n2
o5
o2
n-1
v329
n2
o5
o2
n-1
v881
n2
o5
o2
n-1
v359
n2
o5
o2
n-1
v882
n2
o5
o2
n-1
v389
n2
o5
o2
n-1
v883
n2
o5
o2
n-1
v419
n2
o5
o2
n-1
v884
n2
o5
o2
n-1
v449
n2
o5
o2
n-1
v885
n2
o5
o2
n-1
v479
n2
o5
o2
n-1
v886
n2
o5
o2
n-1
v509
n2
o5
o2
n-1
v887
n2
o5
o2
n-1
v539
n2
o5
o2
n-1
v888
n2
o5
o2
n-1
v569
n2
o5
o2
n-1
v889
n2
o5
o2
n-1
v599
n2
o5
o2
n-1
v890
n2
o5
o2
n-1
v629
n2
o5
o2
n-1
v891
n2
o5
o2
n-1
v659
n2
o5
o2
n-1
v892
n2
o5
o2
n-1
v689
n2
o5
o2
n-1
v893
n2
o5
o2
n-1
v719
n2
o5
o2
n-1
v894
n2
o5
o2
n-1
v749
n2
o5
o2
n-1
v895
n2
o5
o2
n-1
v779
n2
o5
o2
n-1
v896
n2
o5
o2
n-1
v809
n2
o5
o2
n-1
v897
n2
o5
o2
n-1
v839
n2
o5
o2
n-1
v898
n2
o5
o2
n-1
v869
n2
o5
o2
n-1
v899
n2
o5
o2
n-1
v899
n2
x900
0 0
1 0
2 0
3 0
4 0
5 0
6 0
7 0
8 0
9 0
10 0
11 0
12 0
13 0
14 0
15 0
16 0
17 0
18 0
19 0
20 0
21 0
22 0
23 0
24 0
25 0
26 0
27 0
28 0
29 0
30 0
31 0
32 0
33 0
34 0
35 0
36 0
37 0
38 0
39 0
40 0
41 0
42 0
43 0
44 0
45 0
46 0
47 0
48 0
49 0
50 0
51 0
52 0
53 0
54 0
55 0
56 0
57 0
58 0
59 0
60 0
61 0
62 0
63 0
64 0
65 0
66 0
67 0
68 0
69 0
70 0
71 0
72 0
73 0
74 0
75 0
76 0
77 0
78 0
79 0
80 0
81 0
82 0
83 0
84 0
85 0
86 0
87 0
88 0
89 0
90 0
91 0
92 0
93 0
94 0
95 0
96 0
97 0
98 0
99 0
100 0
101 0
102 0
103 0
104 0
105 0
106 0
107 0
108 0
109 0
110 0
111 0
112 0
113 0
114 0
115 0
116 0
117 0
118 0
119 0
120 0
121 0
122 0
123 0
124 0
125 0
126 0
127 0
128 0
129 0
130 0
131 0
132 0
133 0
134 0
135 0
136 0
137 0
138 0
139 0
140 0
141 0
142 0
143 0
144 0
145 0
146 0
147 0
148 0
149 0
150 0
151 0
152 0
153 0
154 0
155 0
156 0
157 0
158 0
159 0
160 0
161 0
162 0
163 0
164 0
165 0
166 0
167 0
168 0
169 0
170 0
171 0
172 0
173 0
174 0
175 0
176 0
177 0
178 0
179 0
180 0
181 0
182 0
183 0
184 0
185 0
186 0
187 0
188 0
189 0
190 0
191 0
192 0
193 0
194 0
195 0
196 0
197 0
198 0
199 0
200 0
201 0
202 0
203 0
204 0
205 0
206 0
207 0
208 0
209 0
210 0
211 0
212 0
213 0
214 0
215 0
216 0
217 0
218 0
219 0
220 0
221 0
222 0
223 0
224 0
225 0
226 0
227 0
228 0
229 0
230 0
231 0
232 0
233 0
234 0
235 0
236 0
237 0
238 0
239 0
240 0
241 0
242 0
243 0
244 0
245 0
246 0
247 0
248 0
249 0
250 0
251 0
252 0
253 0
254 0
255 0
256 0
257 0
258 0
259 0
260 0
261 0
262 0
263 0
264 0
265 0
266 0
267 0
268 0
269 0
270 0
271 0
272 0
273 0
274 0
275 0
276 0
277 0
278 0
279 0
280 0
281 0
282 0
283 0
284 0
285 0
286 0
287 0
288 0
289 0
290 0
291 0
292 0
293 0
294 0
295 0
296 0
297 0
298 0
299 0
300 0
301 0
302 0
303 0
304 0
305 0
306 0
307 0
308 0
309 0
310 0
311 0
312 0
313 0
314 0
315 0
316 0
317 0
318 0
319 0
320 0
321 0
322 0
323 0
324 0
325 0
326 0
327 0
328 0
329 0
330 0
331 0
332 0
333 0
334 0
335 0
336 0
337 0
338 0
339 0
340 0
341 0
342 0
343 0
344 0
345 0
346 0
347 0
348 0
349 0
350 0
351 0
352 0
353 0
354 0
355 0
356 0
357 0
358 0
359 0
360 0
361 0
362 0
363 0
364 0
365 0
366 0
367 0
368 0
369 0
370 0
371 0
372 0
373 0
374 0
375 0
376 0
377 0
378 0
379 0
380 0
381 0
382 0
383 0
384 0
385 0
386 0
387 0
388 0
389 0
390 0
391 0
392 0
393 0
394 0
395 0
396 0
397 0
398 0
399 0
400 0
401 0
402 0
403 0
404 0
405 0
406 0
407 0
408 0
409 0
410 0
411 0
412 0
413 0
414 0
415 0
416 0
417 0
418 0
419 0
420 0
421 0
422 0
423 0
424 0
425 0
426 0
427 0
428 0
429 0
430 0
431 0
432 0
433 0
434 0
435 0
436 0
437 0
438 0
439 0
440 0
441 0
442 0
443 0
444 0
445 0
446 0
447 0
448 0
449 0
450 0
451 0
452 0
453 0
454 0
455 0
456 0
457 0
458 0
459 0
460 0
461 0
462 0
463 0
464 0
465 0
466 0
467 0
468 0
469 0
470 0
471 0
472 0
473 0
474 0
475 0
476 0
477 0
478 0
479 0
480 0
481 0
482 0
483 0
484 0
485 0
486 0
487 0
488 0
489 0
490 0
491 0
492 0
493 0
494 0
495 0
496 0
497 0
498 0
499 0
500 0
501 0
502 0
503 0
504 0
505 0
506 0
507 0
508 0
509 0
510 0
511 0
512 0
513 0
514 0
515 0
516 0
517 0
518 0
519 0
520 0
521 0
522 0
523 0
524 0
525 0
526 0
527 0
528 0
529 0
530 0
531 0
532 0
533 0
534 0
535 0
536 0
537 0
538 0
539 0
540 0
541 0
542 0
543 0
544 0
545 0
546 0
547 0
548 0
549 0
550 0
551 0
552 0
553 0
554 0
555 0
556 0
557 0
558 0
559 0
560 0
561 0
562 0
563 0
564 0
565 0
566 0
567 0
568 0
569 0
570 0
571 0
572 0
573 0
574 0
575 0
576 0
577 0
578 0
579 0
580 0
581 0
582 0
583 0
584 0
585 0
586 0
587 0
588 0
589 0
590 0
591 0
592 0
593 0
594 0
595 0
596 0
597 0
598 0
599 0
600 0
601 0
602 0
603 0
604 0
605 0
606 0
607 0
608 0
609 0
610 0
611 0
612 0
613 0
614 0
615 0
616 0
617 0
618 0
619 0
620 0
621 0
622 0
623 0
624 0
625 0
626 0
627 0
628 0
629 0
630 0
631 0
632 0
633 0
634 0
635 0
636 0
637 0
638 0
639 0
640 0
641 0
642 0
643 0
644 0
645 0
646 0
647 0
648 0
649 0
650 0
651 0
652 0
653 0
654 0
655 0
656 0
657 0
658 0
659 0
660 0
661 0
662 0
663 0
664 0
665 0
666 0
667 0
668 0
669 0
670 0
671 0
672 0
673 0
674 0
675 0
676 0
677 0
678 0
679 0
680 0
681 0
682 0
683 0
684 0
685 0
686 0
687 0
688 0
689 0
690 0
691 0
692 0
693 0
694 0
695 0
696 0
697 0
698 0
699 0
700 0
701 0
702 0
703 0
704 0
705 0
706 0
707 0
708 0
709 0
710 0
711 0
712 0
713 0
714 0
715 0
716 0
717 0
718 0
719 0
720 0
721 0
722 0
723 0
724 0
725 0
726 0
727 0
728 0
729 0
730 0
731 0
732 0
733 0
734 0
735 0
736 0
737 0
738 0
739 0
740 0
741 0
742 0
743 0
744 0
745 0
746 0
747 0
748 0
749 0
750 0
751 0
752 0
753 0
754 0
755 0
756 0
757 0
758 0
759 0
760 0
761 0
762 0
763 0
764 0
765 0
766 0
767 0
768 0
769 0
770 0
771 0
772 0
773 0
774 0
775 0
776 0
777 0
778 0
779 0
780 0
781 0
782 0
783 0
784 0
785 0
786 0
787 0
788 0
789 0
790 0
791 0
792 0
793 0
794 0
795 0
796 0
797 0
798 0
799 0
800 0
801 0
802 0
803 0
804 0
805 0
806 0
807 0
808 0
809 0
810 0
811 0
812 0
813 0
814 0
815 0
816 0
817 0
818 0
819 0
820 0
821 0
822 0
823 0
824 0
825 0
826 0
827 0
828 0
829 0
830 0
831 0
832 0
833 0
834 0
835 0
836 0
837 0
838 0
839 0
840 0
841 0
842 0
843 0
844 0
845 0
846 0
847 0
848 0
849 0
850 0
851 0
852 0
853 0
854 0
855 0
856 0
857 0
858 0
859 0
860 0
861 0
862 0
863 0
864 0
865 0
866 0
867 0
868 0
869 0
870 0
871 0
872 0
873 0
874 0
875 0
876 0
877 0
878 0
879 0
880 0
881 0
882 0
883 0
884 0
885 0
886 0
887 0
888 0
889 0
890 0
891 0
892 0
893 0
894 0
895 0
896 0
897 0
898 0
899 0
r
b
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.4193548387096774 0.4193548387096774
0 -0.45161290322580644 0.45161290322580644
0 -0.45161290322580644 0.45161290322580644
0 -0.45161290322580644 0.45161290322580644
0 -0.45161290322580644 0.45161290322580644
0 -0.4193548387096774 0.4193548387096774
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.4193548387096774 0.4193548387096774
0 -0.45161290322580644 0.45161290322580644
0 -0.4838709677419355 0.4838709677419355
0 -0.4838709677419355 0.4838709677419355
0 -0.45161290322580644 0.45161290322580644
0 -0.4193548387096774 0.4193548387096774
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.4193548387096774 0.4193548387096774
0 -0.45161290322580644 0.45161290322580644
0 -0.4838709677419355 0.4838709677419355
0 -0.4838709677419355 0.4838709677419355
0 -0.45161290322580644 0.45161290322580644
0 -0.4193548387096774 0.4193548387096774
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.4193548387096774 0.4193548387096774
0 -0.45161290322580644 0.45161290322580644
0 -0.45161290322580644 0.45161290322580644
0 -0.45161290322580644 0.45161290322580644
0 -0.45161290322580644 0.45161290322580644
0 -0.4193548387096774 0.4193548387096774
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.4193548387096774 0.4193548387096774
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3870967741935484 0.3870967741935484
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3548387096774194 0.3548387096774194
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.3225806451612903 0.3225806451612903
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.29032258064516125 0.29032258064516125
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.25806451612903225 0.25806451612903225
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.22580645161290322 0.22580645161290322
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.1935483870967742 0.1935483870967742
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.16129032258064516 0.16129032258064516
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.12903225806451613 0.12903225806451613
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.0967741935483871 0.0967741935483871
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.06451612903225806 0.06451612903225806
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
0 -0.03225806451612903 0.03225806451612903
k899
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
0
G0 900
0 -0.005202913631633714
1 -0.005202913631633714
2 -0.005202913631633714
3 -0.005202913631633714
4 -0.005202913631633714
5 -0.005202913631633714
6 -0.005202913631633714
7 -0.005202913631633714
8 -0.005202913631633714
9 -0.005202913631633714
10 -0.005202913631633714
11 -0.005202913631633714
12 -0.005202913631633714
13 -0.005202913631633714
14 -0.005202913631633714
15 -0.005202913631633714
16 -0.005202913631633714
17 -0.005202913631633714
18 -0.005202913631633714
19 -0.005202913631633714
20 -0.005202913631633714
21 -0.005202913631633714
22 -0.005202913631633714
23 -0.005202913631633714
24 -0.005202913631633714
25 -0.005202913631633714
26 -0.005202913631633714
27 -0.005202913631633714
28 -0.005202913631633714
29 -0.005202913631633714
30 -0.005202913631633714
31 -0.005202913631633714
32 -0.005202913631633714
33 -0.005202913631633714
34 -0.005202913631633714
35 -0.005202913631633714
36 -0.005202913631633714
37 -0.005202913631633714
38 -0.005202913631633714
39 -0.005202913631633714
40 -0.005202913631633714
41 -0.005202913631633714
42 -0.005202913631633714
43 -0.005202913631633714
44 -0.005202913631633714
45 -0.005202913631633714
46 -0.005202913631633714
47 -0.005202913631633714
48 -0.005202913631633714
49 -0.005202913631633714
50 -0.005202913631633714
51 -0.005202913631633714
52 -0.005202913631633714
53 -0.005202913631633714
54 -0.005202913631633714
55 -0.005202913631633714
56 -0.005202913631633714
57 -0.005202913631633714
58 -0.005202913631633714
59 -0.005202913631633714
60 -0.005202913631633714
61 -0.005202913631633714
62 -0.005202913631633714
63 -0.005202913631633714
64 -0.005202913631633714
65 -0.005202913631633714
66 -0.005202913631633714
67 -0.005202913631633714
68 -0.005202913631633714
69 -0.005202913631633714
70 -0.005202913631633714
71 -0.005202913631633714
72 -0.005202913631633714
73 -0.005202913631633714
74 -0.005202913631633714
75 -0.005202913631633714
76 -0.005202913631633714
77 -0.005202913631633714
78 -0.005202913631633714
79 -0.005202913631633714
80 -0.005202913631633714
81 -0.005202913631633714
82 -0.005202913631633714
83 -0.005202913631633714
84 -0.005202913631633714
85 -0.005202913631633714
86 -0.005202913631633714
87 -0.005202913631633714
88 -0.005202913631633714
89 -0.005202913631633714
90 -0.005202913631633714
91 -0.005202913631633714
92 -0.005202913631633714
93 -0.005202913631633714
94 -0.005202913631633714
95 -0.005202913631633714
96 -0.005202913631633714
97 -0.005202913631633714
98 -0.005202913631633714
99 -0.005202913631633714
100 -0.005202913631633714
101 -0.005202913631633714
102 -0.005202913631633714
103 -0.005202913631633714
104 -0.005202913631633714
105 -0.005202913631633714
106 -0.005202913631633714
107 -0.005202913631633714
108 -0.005202913631633714
109 -0.005202913631633714
110 -0.005202913631633714
111 -0.005202913631633714
112 -0.005202913631633714
113 -0.005202913631633714
114 -0.005202913631633714
115 -0.005202913631633714
116 -0.005202913631633714
117 -0.005202913631633714
118 -0.005202913631633714
119 -0.005202913631633714
120 -0.005202913631633714
121 -0.005202913631633714
122 -0.005202913631633714
123 -0.005202913631633714
124 -0.005202913631633714
125 -0.005202913631633714
126 -0.005202913631633714
127 -0.005202913631633714
128 -0.005202913631633714
129 -0.005202913631633714
130 -0.005202913631633714
131 -0.005202913631633714
132 -0.005202913631633714
133 -0.005202913631633714
134 -0.005202913631633714
135 -0.005202913631633714
136 -0.005202913631633714
137 -0.005202913631633714
138 -0.005202913631633714
139 -0.005202913631633714
140 -0.005202913631633714
141 -0.005202913631633714
142 -0.005202913631633714
143 -0.005202913631633714
144 -0.005202913631633714
145 -0.005202913631633714
146 -0.005202913631633714
147 -0.005202913631633714
148 -0.005202913631633714
149 -0.005202913631633714
150 -0.005202913631633714
151 -0.005202913631633714
152 -0.005202913631633714
153 -0.005202913631633714
154 -0.005202913631633714
155 -0.005202913631633714
156 -0.005202913631633714
157 -0.005202913631633714
158 -0.005202913631633714
159 -0.005202913631633714
160 -0.005202913631633714
161 -0.005202913631633714
162 -0.005202913631633714
163 -0.005202913631633714
164 -0.005202913631633714
165 -0.005202913631633714
166 -0.005202913631633714
167 -0.005202913631633714
168 -0.005202913631633714
169 -0.005202913631633714
170 -0.005202913631633714
171 -0.005202913631633714
172 -0.005202913631633714
173 -0.005202913631633714
174 -0.005202913631633714
175 -0.005202913631633714
176 -0.005202913631633714
177 -0.005202913631633714
178 -0.005202913631633714
179 -0.005202913631633714
180 -0.005202913631633714
181 -0.005202913631633714
182 -0.005202913631633714
183 -0.005202913631633714
184 -0.005202913631633714
185 -0.005202913631633714
186 -0.005202913631633714
187 -0.005202913631633714
188 -0.005202913631633714
189 -0.005202913631633714
190 -0.005202913631633714
191 -0.005202913631633714
192 -0.005202913631633714
193 -0.005202913631633714
194 -0.005202913631633714
195 -0.005202913631633714
196 -0.005202913631633714
197 -0.005202913631633714
198 -0.005202913631633714
199 -0.005202913631633714
200 -0.005202913631633714
201 -0.005202913631633714
202 -0.005202913631633714
203 -0.005202913631633714
204 -0.005202913631633714
205 -0.005202913631633714
206 -0.005202913631633714
207 -0.005202913631633714
208 -0.005202913631633714
209 -0.005202913631633714
210 -0.005202913631633714
211 -0.005202913631633714
212 -0.005202913631633714
213 -0.005202913631633714
214 -0.005202913631633714
215 -0.005202913631633714
216 -0.005202913631633714
217 -0.005202913631633714
218 -0.005202913631633714
219 -0.005202913631633714
220 -0.005202913631633714
221 -0.005202913631633714
222 -0.005202913631633714
223 -0.005202913631633714
224 -0.005202913631633714
225 -0.005202913631633714
226 -0.005202913631633714
227 -0.005202913631633714
228 -0.005202913631633714
229 -0.005202913631633714
230 -0.005202913631633714
231 -0.005202913631633714
232 -0.005202913631633714
233 -0.005202913631633714
234 -0.005202913631633714
235 -0.005202913631633714
236 -0.005202913631633714
237 -0.005202913631633714
238 -0.005202913631633714
239 -0.005202913631633714
240 -0.005202913631633714
241 -0.005202913631633714
242 -0.005202913631633714
243 -0.005202913631633714
244 -0.005202913631633714
245 -0.005202913631633714
246 -0.005202913631633714
247 -0.005202913631633714
248 -0.005202913631633714
249 -0.005202913631633714
250 -0.005202913631633714
251 -0.005202913631633714
252 -0.005202913631633714
253 -0.005202913631633714
254 -0.005202913631633714
255 -0.005202913631633714
256 -0.005202913631633714
257 -0.005202913631633714
258 -0.005202913631633714
259 -0.005202913631633714
260 -0.005202913631633714
261 -0.005202913631633714
262 -0.005202913631633714
263 -0.005202913631633714
264 -0.005202913631633714
265 -0.005202913631633714
266 -0.005202913631633714
267 -0.005202913631633714
268 -0.005202913631633714
269 -0.005202913631633714
270 -0.005202913631633714
271 -0.005202913631633714
272 -0.005202913631633714
273 -0.005202913631633714
274 -0.005202913631633714
275 -0.005202913631633714
276 -0.005202913631633714
277 -0.005202913631633714
278 -0.005202913631633714
279 -0.005202913631633714
280 -0.005202913631633714
281 -0.005202913631633714
282 -0.005202913631633714
283 -0.005202913631633714
284 -0.005202913631633714
285 -0.005202913631633714
286 -0.005202913631633714
287 -0.005202913631633714
288 -0.005202913631633714
289 -0.005202913631633714
290 -0.005202913631633714
291 -0.005202913631633714
292 -0.005202913631633714
293 -0.005202913631633714
294 -0.005202913631633714
295 -0.005202913631633714
296 -0.005202913631633714
297 -0.005202913631633714
298 -0.005202913631633714
299 -0.005202913631633714
300 -0.005202913631633714
301 -0.005202913631633714
302 -0.005202913631633714
303 -0.005202913631633714
304 -0.005202913631633714
305 -0.005202913631633714
306 -0.005202913631633714
307 -0.005202913631633714
308 -0.005202913631633714
309 -0.005202913631633714
310 -0.005202913631633714
311 -0.005202913631633714
312 -0.005202913631633714
313 -0.005202913631633714
314 -0.005202913631633714
315 -0.005202913631633714
316 -0.005202913631633714
317 -0.005202913631633714
318 -0.005202913631633714
319 -0.005202913631633714
320 -0.005202913631633714
321 -0.005202913631633714
322 -0.005202913631633714
323 -0.005202913631633714
324 -0.005202913631633714
325 -0.005202913631633714
326 -0.005202913631633714
327 -0.005202913631633714
328 -0.005202913631633714
329 -0.005202913631633714
330 -0.005202913631633714
331 -0.005202913631633714
332 -0.005202913631633714
333 -0.005202913631633714
334 -0.005202913631633714
335 -0.005202913631633714
336 -0.005202913631633714
337 -0.005202913631633714
338 -0.005202913631633714
339 -0.005202913631633714
340 -0.005202913631633714
341 -0.005202913631633714
342 -0.005202913631633714
343 -0.005202913631633714
344 -0.005202913631633714
345 -0.005202913631633714
346 -0.005202913631633714
347 -0.005202913631633714
348 -0.005202913631633714
349 -0.005202913631633714
350 -0.005202913631633714
351 -0.005202913631633714
352 -0.005202913631633714
353 -0.005202913631633714
354 -0.005202913631633714
355 -0.005202913631633714
356 -0.005202913631633714
357 -0.005202913631633714
358 -0.005202913631633714
359 -0.005202913631633714
360 -0.005202913631633714
361 -0.005202913631633714
362 -0.005202913631633714
363 -0.005202913631633714
364 -0.005202913631633714
365 -0.005202913631633714
366 -0.005202913631633714
367 -0.005202913631633714
368 -0.005202913631633714
369 -0.005202913631633714
370 -0.005202913631633714
371 -0.005202913631633714
372 -0.005202913631633714
373 -0.005202913631633714
374 -0.005202913631633714
375 -0.005202913631633714
376 -0.005202913631633714
377 -0.005202913631633714
378 -0.005202913631633714
379 -0.005202913631633714
380 -0.005202913631633714
381 -0.005202913631633714
382 -0.005202913631633714
383 -0.005202913631633714
384 -0.005202913631633714
385 -0.005202913631633714
386 -0.005202913631633714
387 -0.005202913631633714
388 -0.005202913631633714
389 -0.005202913631633714
390 -0.005202913631633714
391 -0.005202913631633714
392 -0.005202913631633714
393 -0.005202913631633714
394 -0.005202913631633714
395 -0.005202913631633714
396 -0.005202913631633714
397 -0.005202913631633714
398 -0.005202913631633714
399 -0.005202913631633714
400 -0.005202913631633714
401 -0.005202913631633714
402 -0.005202913631633714
403 -0.005202913631633714
404 -0.005202913631633714
405 -0.005202913631633714
406 -0.005202913631633714
407 -0.005202913631633714
408 -0.005202913631633714
409 -0.005202913631633714
410 -0.005202913631633714
411 -0.005202913631633714
412 -0.005202913631633714
413 -0.005202913631633714
414 -0.005202913631633714
415 -0.005202913631633714
416 -0.005202913631633714
417 -0.005202913631633714
418 -0.005202913631633714
419 -0.005202913631633714
420 -0.005202913631633714
421 -0.005202913631633714
422 -0.005202913631633714
423 -0.005202913631633714
424 -0.005202913631633714
425 -0.005202913631633714
426 -0.005202913631633714
427 -0.005202913631633714
428 -0.005202913631633714
429 -0.005202913631633714
430 -0.005202913631633714
431 -0.005202913631633714
432 -0.005202913631633714
433 -0.005202913631633714
434 -0.005202913631633714
435 -0.005202913631633714
436 -0.005202913631633714
437 -0.005202913631633714
438 -0.005202913631633714
439 -0.005202913631633714
440 -0.005202913631633714
441 -0.005202913631633714
442 -0.005202913631633714
443 -0.005202913631633714
444 -0.005202913631633714
445 -0.005202913631633714
446 -0.005202913631633714
447 -0.005202913631633714
448 -0.005202913631633714
449 -0.005202913631633714
450 -0.005202913631633714
451 -0.005202913631633714
452 -0.005202913631633714
453 -0.005202913631633714
454 -0.005202913631633714
455 -0.005202913631633714
456 -0.005202913631633714
457 -0.005202913631633714
458 -0.005202913631633714
459 -0.005202913631633714
460 -0.005202913631633714
461 -0.005202913631633714
462 -0.005202913631633714
463 -0.005202913631633714
464 -0.005202913631633714
465 -0.005202913631633714
466 -0.005202913631633714
467 -0.005202913631633714
468 -0.005202913631633714
469 -0.005202913631633714
470 -0.005202913631633714
471 -0.005202913631633714
472 -0.005202913631633714
473 -0.005202913631633714
474 -0.005202913631633714
475 -0.005202913631633714
476 -0.005202913631633714
477 -0.005202913631633714
478 -0.005202913631633714
479 -0.005202913631633714
480 -0.005202913631633714
481 -0.005202913631633714
482 -0.005202913631633714
483 -0.005202913631633714
484 -0.005202913631633714
485 -0.005202913631633714
486 -0.005202913631633714
487 -0.005202913631633714
488 -0.005202913631633714
489 -0.005202913631633714
490 -0.005202913631633714
491 -0.005202913631633714
492 -0.005202913631633714
493 -0.005202913631633714
494 -0.005202913631633714
495 -0.005202913631633714
496 -0.005202913631633714
497 -0.005202913631633714
498 -0.005202913631633714
499 -0.005202913631633714
500 -0.005202913631633714
501 -0.005202913631633714
502 -0.005202913631633714
503 -0.005202913631633714
504 -0.005202913631633714
505 -0.005202913631633714
506 -0.005202913631633714
507 -0.005202913631633714
508 -0.005202913631633714
509 -0.005202913631633714
510 -0.005202913631633714
511 -0.005202913631633714
512 -0.005202913631633714
513 -0.005202913631633714
514 -0.005202913631633714
515 -0.005202913631633714
516 -0.005202913631633714
517 -0.005202913631633714
518 -0.005202913631633714
519 -0.005202913631633714
520 -0.005202913631633714
521 -0.005202913631633714
522 -0.005202913631633714
523 -0.005202913631633714
524 -0.005202913631633714
525 -0.005202913631633714
526 -0.005202913631633714
527 -0.005202913631633714
528 -0.005202913631633714
529 -0.005202913631633714
530 -0.005202913631633714
531 -0.005202913631633714
532 -0.005202913631633714
533 -0.005202913631633714
534 -0.005202913631633714
535 -0.005202913631633714
536 -0.005202913631633714
537 -0.005202913631633714
538 -0.005202913631633714
539 -0.005202913631633714
540 -0.005202913631633714
541 -0.005202913631633714
542 -0.005202913631633714
543 -0.005202913631633714
544 -0.005202913631633714
545 -0.005202913631633714
546 -0.005202913631633714
547 -0.005202913631633714
548 -0.005202913631633714
549 -0.005202913631633714
550 -0.005202913631633714
551 -0.005202913631633714
552 -0.005202913631633714
553 -0.005202913631633714
554 -0.005202913631633714
555 -0.005202913631633714
556 -0.005202913631633714
557 -0.005202913631633714
558 -0.005202913631633714
559 -0.005202913631633714
560 -0.005202913631633714
561 -0.005202913631633714
562 -0.005202913631633714
563 -0.005202913631633714
564 -0.005202913631633714
565 -0.005202913631633714
566 -0.005202913631633714
567 -0.005202913631633714
568 -0.005202913631633714
569 -0.005202913631633714
570 -0.005202913631633714
571 -0.005202913631633714
572 -0.005202913631633714
573 -0.005202913631633714
574 -0.005202913631633714
575 -0.005202913631633714
576 -0.005202913631633714
577 -0.005202913631633714
578 -0.005202913631633714
579 -0.005202913631633714
580 -0.005202913631633714
581 -0.005202913631633714
582 -0.005202913631633714
583 -0.005202913631633714
584 -0.005202913631633714
585 -0.005202913631633714
586 -0.005202913631633714
587 -0.005202913631633714
588 -0.005202913631633714
589 -0.005202913631633714
590 -0.005202913631633714
591 -0.005202913631633714
592 -0.005202913631633714
593 -0.005202913631633714
594 -0.005202913631633714
595 -0.005202913631633714
596 -0.005202913631633714
597 -0.005202913631633714
598 -0.005202913631633714
599 -0.005202913631633714
600 -0.005202913631633714
601 -0.005202913631633714
602 -0.005202913631633714
603 -0.005202913631633714
604 -0.005202913631633714
605 -0.005202913631633714
606 -0.005202913631633714
607 -0.005202913631633714
608 -0.005202913631633714
609 -0.005202913631633714
610 -0.005202913631633714
611 -0.005202913631633714
612 -0.005202913631633714
613 -0.005202913631633714
614 -0.005202913631633714
615 -0.005202913631633714
616 -0.005202913631633714
617 -0.005202913631633714
618 -0.005202913631633714
619 -0.005202913631633714
620 -0.005202913631633714
621 -0.005202913631633714
622 -0.005202913631633714
623 -0.005202913631633714
624 -0.005202913631633714
625 -0.005202913631633714
626 -0.005202913631633714
627 -0.005202913631633714
628 -0.005202913631633714
629 -0.005202913631633714
630 -0.005202913631633714
631 -0.005202913631633714
632 -0.005202913631633714
633 -0.005202913631633714
634 -0.005202913631633714
635 -0.005202913631633714
636 -0.005202913631633714
637 -0.005202913631633714
638 -0.005202913631633714
639 -0.005202913631633714
640 -0.005202913631633714
641 -0.005202913631633714
642 -0.005202913631633714
643 -0.005202913631633714
644 -0.005202913631633714
645 -0.005202913631633714
646 -0.005202913631633714
647 -0.005202913631633714
648 -0.005202913631633714
649 -0.005202913631633714
650 -0.005202913631633714
651 -0.005202913631633714
652 -0.005202913631633714
653 -0.005202913631633714
654 -0.005202913631633714
655 -0.005202913631633714
656 -0.005202913631633714
657 -0.005202913631633714
658 -0.005202913631633714
659 -0.005202913631633714
660 -0.005202913631633714
661 -0.005202913631633714
662 -0.005202913631633714
663 -0.005202913631633714
664 -0.005202913631633714
665 -0.005202913631633714
666 -0.005202913631633714
667 -0.005202913631633714
668 -0.005202913631633714
669 -0.005202913631633714
670 -0.005202913631633714
671 -0.005202913631633714
672 -0.005202913631633714
673 -0.005202913631633714
674 -0.005202913631633714
675 -0.005202913631633714
676 -0.005202913631633714
677 -0.005202913631633714
678 -0.005202913631633714
679 -0.005202913631633714
680 -0.005202913631633714
681 -0.005202913631633714
682 -0.005202913631633714
683 -0.005202913631633714
684 -0.005202913631633714
685 -0.005202913631633714
686 -0.005202913631633714
687 -0.005202913631633714
688 -0.005202913631633714
689 -0.005202913631633714
690 -0.005202913631633714
691 -0.005202913631633714
692 -0.005202913631633714
693 -0.005202913631633714
694 -0.005202913631633714
695 -0.005202913631633714
696 -0.005202913631633714
697 -0.005202913631633714
698 -0.005202913631633714
699 -0.005202913631633714
700 -0.005202913631633714
701 -0.005202913631633714
702 -0.005202913631633714
703 -0.005202913631633714
704 -0.005202913631633714
705 -0.005202913631633714
706 -0.005202913631633714
707 -0.005202913631633714
708 -0.005202913631633714
709 -0.005202913631633714
710 -0.005202913631633714
711 -0.005202913631633714
712 -0.005202913631633714
713 -0.005202913631633714
714 -0.005202913631633714
715 -0.005202913631633714
716 -0.005202913631633714
717 -0.005202913631633714
718 -0.005202913631633714
719 -0.005202913631633714
720 -0.005202913631633714
721 -0.005202913631633714
722 -0.005202913631633714
723 -0.005202913631633714
724 -0.005202913631633714
725 -0.005202913631633714
726 -0.005202913631633714
727 -0.005202913631633714
728 -0.005202913631633714
729 -0.005202913631633714
730 -0.005202913631633714
731 -0.005202913631633714
732 -0.005202913631633714
733 -0.005202913631633714
734 -0.005202913631633714
735 -0.005202913631633714
736 -0.005202913631633714
737 -0.005202913631633714
738 -0.005202913631633714
739 -0.005202913631633714
740 -0.005202913631633714
741 -0.005202913631633714
742 -0.005202913631633714
743 -0.005202913631633714
744 -0.005202913631633714
745 -0.005202913631633714
746 -0.005202913631633714
747 -0.005202913631633714
748 -0.005202913631633714
749 -0.005202913631633714
750 -0.005202913631633714
751 -0.005202913631633714
752 -0.005202913631633714
753 -0.005202913631633714
754 -0.005202913631633714
755 -0.005202913631633714
756 -0.005202913631633714
757 -0.005202913631633714
758 -0.005202913631633714
759 -0.005202913631633714
760 -0.005202913631633714
761 -0.005202913631633714
762 -0.005202913631633714
763 -0.005202913631633714
764 -0.005202913631633714
765 -0.005202913631633714
766 -0.005202913631633714
767 -0.005202913631633714
768 -0.005202913631633714
769 -0.005202913631633714
770 -0.005202913631633714
771 -0.005202913631633714
772 -0.005202913631633714
773 -0.005202913631633714
774 -0.005202913631633714
775 -0.005202913631633714
776 -0.005202913631633714
777 -0.005202913631633714
778 -0.005202913631633714
779 -0.005202913631633714
780 -0.005202913631633714
781 -0.005202913631633714
782 -0.005202913631633714
783 -0.005202913631633714
784 -0.005202913631633714
785 -0.005202913631633714
786 -0.005202913631633714
787 -0.005202913631633714
788 -0.005202913631633714
789 -0.005202913631633714
790 -0.005202913631633714
791 -0.005202913631633714
792 -0.005202913631633714
793 -0.005202913631633714
794 -0.005202913631633714
795 -0.005202913631633714
796 -0.005202913631633714
797 -0.005202913631633714
798 -0.005202913631633714
799 -0.005202913631633714
800 -0.005202913631633714
801 -0.005202913631633714
802 -0.005202913631633714
803 -0.005202913631633714
804 -0.005202913631633714
805 -0.005202913631633714
806 -0.005202913631633714
807 -0.005202913631633714
808 -0.005202913631633714
809 -0.005202913631633714
810 -0.005202913631633714
811 -0.005202913631633714
812 -0.005202913631633714
813 -0.005202913631633714
814 -0.005202913631633714
815 -0.005202913631633714
816 -0.005202913631633714
817 -0.005202913631633714
818 -0.005202913631633714
819 -0.005202913631633714
820 -0.005202913631633714
821 -0.005202913631633714
822 -0.005202913631633714
823 -0.005202913631633714
824 -0.005202913631633714
825 -0.005202913631633714
826 -0.005202913631633714
827 -0.005202913631633714
828 -0.005202913631633714
829 -0.005202913631633714
830 -0.005202913631633714
831 -0.005202913631633714
832 -0.005202913631633714
833 -0.005202913631633714
834 -0.005202913631633714
835 -0.005202913631633714
836 -0.005202913631633714
837 -0.005202913631633714
838 -0.005202913631633714
839 -0.005202913631633714
840 -0.005202913631633714
841 -0.005202913631633714
842 -0.005202913631633714
843 -0.005202913631633714
844 -0.005202913631633714
845 -0.005202913631633714
846 -0.005202913631633714
847 -0.005202913631633714
848 -0.005202913631633714
849 -0.005202913631633714
850 -0.005202913631633714
851 -0.005202913631633714
852 -0.005202913631633714
853 -0.005202913631633714
854 -0.005202913631633714
855 -0.005202913631633714
856 -0.005202913631633714
857 -0.005202913631633714
858 -0.005202913631633714
859 -0.005202913631633714
860 -0.005202913631633714
861 -0.005202913631633714
862 -0.005202913631633714
863 -0.005202913631633714
864 -0.005202913631633714
865 -0.005202913631633714
866 -0.005202913631633714
867 -0.005202913631633714
868 -0.005202913631633714
869 -0.005202913631633714
870 -0.005202913631633714
871 -0.005202913631633714
872 -0.005202913631633714
873 -0.005202913631633714
874 -0.005202913631633714
875 -0.005202913631633714
876 -0.005202913631633714
877 -0.005202913631633714
878 -0.005202913631633714
879 -0.005202913631633714
880 -0.005202913631633714
881 -0.005202913631633714
882 -0.005202913631633714
883 -0.005202913631633714
884 -0.005202913631633714
885 -0.005202913631633714
886 -0.005202913631633714
887 -0.005202913631633714
888 -0.005202913631633714
889 -0.005202913631633714
890 -0.005202913631633714
891 -0.005202913631633714
892 -0.005202913631633714
893 -0.005202913631633714
894 -0.005202913631633714
895 -0.005202913631633714
896 -0.005202913631633714
897 -0.005202913631633714
898 -0.005202913631633714
899 -0.005202913631633714
