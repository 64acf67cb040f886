/* Ipopt's library as an AMPL solver, with warm starts: ipopt-nl STUB [-AMPL] [NAME=VALUE ...]. */
#include "asl_pfgh.h"
#include "getstub.h"
#undef filename
#include "IpStdCInterface.h"

static ASL* asl;
static real sense = 1;

static Bool eval_f(Index n, Number* x, Bool fresh, Number* f, UserDataPtr data) {
  fint error = 0;
  *f = n_obj > 0 ? sense * objval(0, x, &error) : 0;
  return !error;
}

static Bool eval_gradient(Index n, Number* x, Bool fresh, Number* g, UserDataPtr data) {
  fint error = 0;
  memset(g, 0, n * sizeof *g);
  if (n_obj > 0) objgrd(0, x, g, &error);
  for (int j = 0; j < n; j++) g[j] *= sense;
  return !error;
}

static Bool eval_constraints(Index n, Number* x, Bool fresh, Index m, Number* c, UserDataPtr data) {
  fint error = 0;
  if (m > 0) conval(x, c, &error);
  return !error;
}

static Bool eval_jacobian(Index n, Number* x, Bool fresh, Index m, Index count, Index* rows,
                          Index* columns, Number* values, UserDataPtr data) {
  fint error = 0;
  if (values && m > 0) jacval(x, values, &error);
  for (int i = 0; !values && i < m; i++)
    for (cgrad* e = Cgrad[i]; e; e = e->next) rows[e->goff] = i, columns[e->goff] = e->varno;
  return !error;
}

static Bool eval_hessian(Index n, Number* x, Bool fresh, Number factor, Index m, Number* y,
                         Bool fresh_y, Index count, Index* rows, Index* columns, Number* values,
                         UserDataPtr data) {
  static real *weights, *scratch;
  if (!values) {
    weights = calloc(n_obj + 1, sizeof *weights), scratch = calloc(m + 1, sizeof *scratch);
    for (int j = 0; j < n; j++)
      for (fint k = sputinfo->hcolstarts[j]; k < sputinfo->hcolstarts[j + 1]; k++)
        rows[k] = j, columns[k] = sputinfo->hrownos[k];
    return TRUE;
  }
  real f;
  if (fresh && !(eval_f(n, x, TRUE, &f, data) && eval_constraints(n, x, TRUE, m, scratch, data)))
    return FALSE;
  weights[0] = sense * factor;
  sphes(values, -1, n_obj > 0 ? weights : 0, m > 0 ? y : 0);
  return TRUE;
}

static int result_code(enum ApplicationReturnStatus status) {
  switch (status) {
    case Solve_Succeeded:
      return 0;
    case Solved_To_Acceptable_Level:
      return 1;
    case Feasible_Point_Found:
      return 2;
    case Infeasible_Problem_Detected:
      return 200;
    case Diverging_Iterates:
      return 300;
    case Maximum_Iterations_Exceeded:
      return 400;
    default:
      return 500;
  }
}

static SufDecl suffixes[] = {{"ipopt_zL_in", 0, ASL_Sufkind_var | ASL_Sufkind_real},
                             {"ipopt_zU_in", 0, ASL_Sufkind_var | ASL_Sufkind_real},
                             {"ipopt_zL_out", 0, ASL_Sufkind_var | ASL_Sufkind_real},
                             {"ipopt_zU_out", 0, ASL_Sufkind_var | ASL_Sufkind_real}};

/* AMPL's multipliers have these signs against Ipopt's. */
static real* scaled(real* values, int count, real sign) {
  for (int k = 0; k < count; k++) values[k] *= sign * sense;
  return values;
}

static real* given(char* suffix, real sign) {
  real* values = suf_get(suffix, ASL_Sufkind_var)->u.r;
  return values ? scaled(values, n_var, sign) : calloc(n_var + 1, sizeof(real));
}

static void set_option(IpoptProblem problem, char* name) {
  char *value = strchr(name, '='), *end;
  if (!value) return;
  *value++ = 0;
  real number = strtod(value, &end);
  if (*end) {
    AddIpoptStrOption(problem, name, value);
  } else {
    AddIpoptNumOption(problem, name, number);
  }
}

int main(int argc, char** argv) {
  if (argc < 2) return printf("usage: ipopt-nl STUB [-AMPL]\n"), 2;
  asl = ASL_alloc(ASL_read_pfgh);
  suf_declare(suffixes, sizeof suffixes / sizeof *suffixes);
  FILE* nl = jac0dim(argv[1], (fint)strlen(argv[1]));
  int n = n_var, m = n_con;
  X0 = calloc(n + 1, sizeof(real)), Uvx = calloc(n + 1, sizeof(real)),
  Urhsx = calloc(m + 1, sizeof(real));
  real* y = pi0 = calloc(m + 1, sizeof(real));
  amplflag = 1;
  solve_result_num = 500;
  if (n_cc > 0) return write_sol("Ipopt takes no complementarity constraints", 0, 0, 0), 0;
  pfgh_read(nl, ASL_findgroups);
  if (n_obj > 0 && objtype[0]) sense = -1;
  int hessian_count = sphsetup(-1, n_obj > 0, m > 0, 1);
  IpoptProblem problem =
      CreateIpoptProblem(n, LUv, Uvx, m, m ? LUrhs : 0, m ? Urhsx : 0, m ? nzc : 0, hessian_count,
                         0, eval_f, eval_constraints, eval_gradient, eval_jacobian, eval_hessian);
  if (!problem) return write_sol("Ipopt rejected the model", 0, 0, 0), 0;
  for (int k = 2; k < argc; k++) set_option(problem, argv[k]);
  real *lower = given("ipopt_zL_in", 1), *upper = given("ipopt_zU_in", -1);
  solve_result_num = result_code(IpoptSolve(problem, X0, 0, 0, scaled(y, m, -1), lower, upper, 0));
  suf_rput("ipopt_zL_out", ASL_Sufkind_var, scaled(lower, n, 1));
  suf_rput("ipopt_zU_out", ASL_Sufkind_var, scaled(upper, n, -1));
  write_sol("Ipopt", X0, scaled(y, m, -1), 0);
  return 0;
}
