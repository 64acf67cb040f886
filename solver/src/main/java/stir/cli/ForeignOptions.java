package stir.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The options that steer the own algorithms of the programs that stir replaces, which have no
 * effect on stir.
 */
final class ForeignOptions {
  /** Those of Ipopt 3.14 with any of its linear solvers, and of its AMPL driver. */
  private static final String IPOPT =
      """
      accept_after_max_steps accept_every_trial_step acceptable_iter adaptive_mu_globalization
      adaptive_mu_kkt_norm_type adaptive_mu_kkterror_red_fact adaptive_mu_kkterror_red_iters
      adaptive_mu_monotone_init_factor adaptive_mu_restore_previous_iterate
      adaptive_mu_safeguard_factor alpha_for_y alpha_for_y_tol alpha_min_frac alpha_red_factor
      barrier_tol_factor bound_frac bound_mult_init_method bound_mult_init_val
      bound_mult_reset_threshold bound_push check_derivatives_for_naninf chi_cup chi_hat chi_tilde
      constr_mult_init_max constr_mult_reset_threshold constraint_violation_norm_type
      corrector_compl_avrg_red_fact corrector_type delta delta_y_max dependency_detection_with_rhs
      dependency_detector derivative_test derivative_test_first_index derivative_test_perturbation
      derivative_test_print_all derivative_test_tol diverging_iterates_tol epsilon_c eta_min
      eta_penalty eta_phi evaluate_orig_obj_at_resto_trial expect_infeasible_problem
      expect_infeasible_problem_ctol expect_infeasible_problem_ytol fast_des_fact
      fast_step_computation filter_margin_fact filter_max_margin filter_reset_trigger
      findiff_perturbation first_hessian_perturbation fixed_mu_oracle fixed_variable_treatment
      gamma_hat gamma_phi gamma_theta gamma_tilde grad_f_constant gradient_approximation
      halt_on_ampl_error hessian_approximation_space hessian_constant hsllib
      inf_pr_output jac_c_constant jac_d_constant jacobian_approximation
      jacobian_regularization_exponent jacobian_regularization_value kappa_d kappa_sigma kappa_soc
      kappa_x_dis kappa_y_dis least_square_init_duals least_square_init_primal
      limited_memory_aug_solver limited_memory_init_val limited_memory_init_val_max
      limited_memory_init_val_min limited_memory_initialization limited_memory_max_history
      limited_memory_max_skipping limited_memory_special_for_resto limited_memory_update_type
      line_search_method linear_scaling_on_demand linear_system_scaling ma27_ignore_singularity
      ma27_la_init_factor ma27_liw_init_factor ma27_meminc_factor ma27_pivtol ma27_pivtolmax
      ma27_print_level ma27_skip_inertia_check ma57_automatic_scaling ma57_block_size
      ma57_node_amalgamation ma57_pivot_order ma57_pivtol ma57_pivtolmax ma57_pre_alloc
      ma57_print_level ma57_small_pivot_flag ma77_buffer_lpage ma77_buffer_npage ma77_file_size
      ma77_maxstore ma77_nemin ma77_order ma77_print_level ma77_small ma77_static ma77_u ma77_umax
      ma86_nemin ma86_order ma86_print_level ma86_scaling ma86_small ma86_static ma86_u ma86_umax
      ma97_nemin ma97_order ma97_print_level ma97_scaling ma97_scaling1 ma97_scaling2
      ma97_scaling3 ma97_small ma97_solve_blas3 ma97_switch1 ma97_switch2 ma97_switch3 ma97_u
      ma97_umax magic_steps max_filter_resets max_hessian_perturbation max_refinement_steps
      max_resto_iter max_soc max_soft_resto_iters mehrotra_algorithm min_alpha_primal
      min_hessian_perturbation min_refinement_steps mu_allow_fast_monotone_decrease mu_init
      mu_linear_decrease_factor mu_max mu_max_fact mu_min mu_oracle mu_strategy
      mu_superlinear_decrease_power mu_target mult_diverg_feasibility_tol mult_diverg_y_tol
      mumps_dep_tol mumps_mem_percent mumps_mpi_communicator mumps_permuting_scaling
      mumps_pivot_order mumps_pivtol mumps_pivtolmax mumps_print_level mumps_scaling
      neg_curv_test_reg neg_curv_test_tol never_use_fact_cgpen_direction
      never_use_piecewise_penalty_ls nlp_scaling_constr_target_gradient
      nlp_scaling_max_gradient nlp_scaling_min_value nlp_scaling_obj_target_gradient
      nu_inc nu_init num_linear_variables obj_max_inc pardiso_iter_coarse_size
      pardiso_iter_dropping_factor pardiso_iter_dropping_schur pardiso_iter_inverse_norm_factor
      pardiso_iter_max_levels pardiso_iter_max_row_fill pardiso_iter_relative_tol
      pardiso_iterative pardiso_matching_strategy pardiso_max_droptol_corrections pardiso_max_iter
      pardiso_max_iterative_refinement_steps pardiso_msglvl pardiso_order
      pardiso_redo_symbolic_fact_only_if_inertia_wrong
      pardiso_repeated_perturbation_means_singular pardiso_skip_inertia_check pardisolib
      pardisomkl_matching_strategy pardisomkl_max_iterative_refinement_steps pardisomkl_msglvl
      pardisomkl_order pardisomkl_redo_symbolic_fact_only_if_inertia_wrong
      pardisomkl_repeated_perturbation_means_singular pardisomkl_skip_inertia_check pen_des_fact
      pen_init_fac pen_theta_max_fact penalty_init_max penalty_init_min penalty_max
      penalty_update_compl_tol penalty_update_infeasibility_tol perturb_always_cd perturb_dec_fact
      perturb_inc_fact perturb_inc_fact_first piecewisepenalty_gamma_infeasi
      piecewisepenalty_gamma_obj point_perturbation_radius print_advanced_options
      print_frequency_iter print_frequency_time print_info_string print_options_documentation
      print_options_latex_mode print_options_mode print_timing_statistics print_user_options
      quality_function_balancing_term quality_function_centrality
      quality_function_max_section_steps quality_function_norm_type
      quality_function_section_qf_tol quality_function_section_sigma_tol recalc_y
      recalc_y_feas_tol replace_bounds required_infeasibility_reduction
      residual_improvement_factor residual_ratio_max residual_ratio_singular
      resto_failure_feasibility_threshold resto_penalty_parameter resto_proximity_weight rho s_max
      s_phi s_theta sb sigma_max sigma_min skip_corr_if_neg_curv skip_corr_in_monotone_mode
      skip_finalize_solution_call slack_bound_frac slack_bound_push slack_move soc_method
      soft_resto_pderror_reduction_factor spral_cpu_block_size spral_gpu_perf_coeff
      spral_ignore_numa spral_max_load_inbalance spral_min_gpu_work spral_nemin spral_order
      spral_pivot_method spral_print_level spral_scaling spral_scaling_1 spral_scaling_2
      spral_scaling_3 spral_small spral_small_subtree_threshold spral_switch_1 spral_switch_2
      spral_switch_3 spral_u spral_umax spral_use_gpu start_with_resto tau_min theta_max_fact
      theta_min theta_min_fact timing_statistics tiny_step_tol tiny_step_y_tol vartheta
      warm_start_bound_frac warm_start_bound_push warm_start_entire_iterate warm_start_init_point
      warm_start_mult_bound_push warm_start_mult_init_max warm_start_same_structure
      warm_start_slack_bound_frac warm_start_slack_bound_push warm_start_target_mu
      watchdog_shortened_iter_trigger watchdog_trial_iter_max wsmp_inexact_droptol
      wsmp_inexact_fillin_limit wsmp_iterative wsmp_max_iter wsmp_no_pivoting wsmp_num_threads
      wsmp_ordering_option wsmp_ordering_option2 wsmp_pivtol wsmp_pivtolmax wsmp_scaling
      wsmp_singularity_threshold wsmp_skip_inertia_check wsmp_write_matrix_iteration
      """;

  /** Those of PATH and of its AMPL driver. */
  private static final String PATH =
      """
      chen_lambda crash_iteration_limit crash_merit_function crash_method crash_minimum_dimension
      crash_nbchange_limit crash_perturb crash_searchtype cumulative_iteration_limit debug
      factorization_library_name factorization_method functimes gradient_searchtype
      gradient_step_limit interrupt_limit lemke_rank_deficiency_iterations lemke_start
      lemke_start_type maxfwd merit_function minor_iteration_limit nms
      nms_initial_reference_factor nms_maximum_watchdogs nms_memory_size nms_mstep_frequency
      nms_searchtype output_crash_iterations output_crash_iterations_frequency output_errors
      output_factorization_singularities output_final_degeneracy_statistics output_final_point
      output_final_point_statistics output_final_scaling_statistics output_final_statistics
      output_final_summary output_initial_point output_initial_point_statistics
      output_initial_scaling_statistics output_initial_statistics output_linear_model
      output_major_iterations output_major_iterations_frequency output_maximum_zero_listing
      output_minor_iterations output_minor_iterations_frequency output_model_statistics
      output_options output_preprocess output_preprocess_level output_restart_log output_time
      output_warnings preprocess proximal_perturbation qpok quitnow restart_limit
      return_best_point sideineq sqwarn statusfile
      """;

  /** Those of Bonmin 1.8, in lower case. */
  private static final String BONMIN =
      """
      2mir_cuts add_only_violated_oa algorithm bb_log_interval bb_log_level
      candidate_sort_criterion clique_cuts coeff_var_threshold cover_cuts cpx_parallel_strategy
      cut_strengthening_type cutoff cutoff_decr disjunctive_cut_type dummy_pump_heuristic
      dynamic_def_cutoff_decr ecp_abs_tol ecp_max_rounds ecp_probability_factor ecp_rel_tol
      enable_dynamic_nlp feas_check_cut_types feas_check_discard_policy
      feasibility_pump_objective_norm file_solution filmint_ecp_cuts first_perc_for_cutoff_decr
      fix_and_solve_heuristic flow_cover_cuts fp_log_frequency fp_log_level fp_pass_infeasible
      generate_benders_after_so_many_oa gomory_cuts heuristic_dive_fractional
      heuristic_dive_mip_fractional heuristic_dive_mip_vectorlength heuristic_dive_vectorlength
      heuristic_feasibility_pump heuristic_local_branching heuristic_rins iteration_limit
      lift_and_project_cuts lp_log_level max_consecutive_failures max_consecutive_infeasible
      max_random_point_radius maxmin_crit_have_sol maxmin_crit_no_sol milp_log_level milp_solver
      milp_strategy min_number_strong_branch mir_cuts nlp_failure_behavior nlp_log_at_root
      nlp_log_level nlp_solve_frequency nlp_solve_max_depth nlp_solver nlp_solves_per_depth
      node_comparison num_cut_passes num_cut_passes_at_root num_iterations_suspect
      num_resolve_at_infeasibles num_resolve_at_node num_resolve_at_root
      num_retry_unsolved_random_point number_before_trust number_before_trust_list
      number_cpx_threads number_look_ahead number_strong_branch number_strong_branch_root
      oa_cuts_log_level oa_cuts_scope oa_decomposition oa_log_frequency oa_log_level oa_rhs_relax
      pump_for_minlp random_generator_seed random_point_perturbation_interval random_point_type
      read_solution_file reduce_and_split_cuts resolve_on_small_infeasibility
      second_perc_for_cutoff_decr setup_pseudo_frac solution_limit sos_constraints tiny_element
      tree_search_strategy trust_strong_branching_for_pseudo_cost variable_selection
      very_tiny_element warm_start
      """;

  private static final String SIPOPT =
      """
      compute_dsdp ignore_suffix_error sens_allow_inexact_backsolve sens_bound_eps
      sens_internal_abort sens_kkt_residuals sens_max_pdpert
      """;

  private static final String K_AUG =
      """
      deb_kkt dot_prod eig_rh n_rhs no_barrier no_inertia no_lambda no_scale not_zero
      square_problem target_log10mu
      """;

  private static final String IPOPT_LINEAR_SOLVERS =
      "custom ma27 ma57 ma77 ma86 ma97 mumps pardiso pardisomkl spral wsmp";

  /** Before any option of Ipopt's, this sets it for the restoration phase alone. */
  private static final String RESTORATION = "resto.";

  /** Before an option of Bonmin's or of Ipopt's, this sets it for Bonmin's search. */
  private static final String SEARCH = "bonmin.";

  /** These set it for one of Bonmin's inner searches alone. */
  private static final String INNER_SEARCHES =
      "local_branch. local_solver. oa_decomposition. pump_for_minlp. rens. rins.";

  /** PATH takes this many letters of each part of a name for the whole part. */
  private static final int ABBREVIATION = 3;

  private ForeignOptions() {}

  /** Returns a word without Bonmin's prefix, if stir has that option. */
  static String withoutPrefix(String word) {
    String plain = word.substring(searchPrefix(word).length());
    return plain.length() < word.length() && Keyword.find(plain).isPresent() ? plain : word;
  }

  /** Returns the solver that a word is an option of, if it is none of stir's. */
  static Optional<String> owner(String word, Role role) {
    String prefix = word.substring(0, word.indexOf('.') + 1);
    if (!prefix.isEmpty()) {
      String plain = word.substring(prefix.length());
      boolean known = Keyword.find(plain).isPresent() || owner(plain, Role.BONMIN).isPresent();
      boolean bonmins = prefix.equals(SEARCH) || has(INNER_SEARCHES, prefix);
      return Optional.ofNullable(
          !known ? null : bonmins ? "Bonmin" : prefix.equals(RESTORATION) ? "Ipopt" : null);
    }
    if (role == Role.BONMIN && has(BONMIN, word)) {
      return Optional.of("Bonmin");
    }
    if (has(SIPOPT, word) || has(K_AUG, word)) {
      return Optional.of(has(SIPOPT, word) ? "sIPOPT" : "k_aug");
    }
    return Optional.ofNullable(has(IPOPT, word) ? "Ipopt" : has(PATH, word) ? "PATH" : null);
  }

  /** Returns Bonmin's prefix if a word begins with it, and otherwise nothing. */
  static String searchPrefix(String word) {
    return word.startsWith(SEARCH) ? SEARCH : "";
  }

  static boolean isLinearSolver(String value) {
    return has(IPOPT_LINEAR_SOLVERS, value);
  }

  private static boolean has(String list, String word) {
    return words(list).contains(word);
  }

  private static List<String> words(String list) {
    return List.of(list.strip().replace('\n', ' ').split(" ", -1));
  }

  /** Returns the words that may follow a prefix from {@link #searchPrefix}. */
  static List<String> all(String prefix) {
    List<String> all = new ArrayList<>(words(IPOPT));
    all.addAll(words(PATH));
    all.addAll(words(SIPOPT));
    all.addAll(words(K_AUG));
    if (!prefix.isEmpty()) {
      all.addAll(words(BONMIN));
    }
    return all;
  }

  /**
   * Returns the option of PATH's that a word such as {@code conv_tol} is short for, or the word.
   */
  static String unabbreviated(String word) {
    List<String> names = new ArrayList<>(words(PATH));
    names.addAll(List.of("convergence_tolerance", "major_iteration_limit", "time_limit"));
    String[] given = word.split("_", -1);
    for (String name : names) {
      String[] parts = name.split("_", -1);
      boolean fits = parts.length == given.length;
      for (int k = 0; fits && k < parts.length; k++) {
        fits = given[k].length() >= ABBREVIATION && parts[k].startsWith(given[k]);
      }
      if (fits) {
        return name;
      }
    }
    return word;
  }
}
