package stir.problem;

import stir.linear.matrix.Vectors;

/**
 * The scaling of a program: the unit, a power of 2, by which its objective and each row and
 * variable is divided.
 */
public final class ProblemScaling {
  /** The largest term of a gradient is brought into the range from 1 to this, as Ipopt caps it. */
  private static final double STEEPEST = 100;

  /**
   * The weights of a variable's start, and of the user's own unit for each entry; see {@link
   * SizeFit}.
   */
  private static final double START_WEIGHT = 3;

  private static final double CAUTION = 0.005;

  /** The logarithm of a guessed size that is followed half of the way. */
  private static final double HALF_TRUSTED = 2 * Math.log(10);

  /** The steps of one fit, and for a system a limit on steps times entries. */
  private static final int STEPS = 10;

  private static final int SYSTEM_WORK = 2_000_000;

  /** A variable keeps its unit up to this size. */
  private static final double LARGEST = 10;

  /** A given factor that shrinks a row by more than this would hide its violation. */
  private static final double FAINTEST_ROW = 100;

  public final double objective;
  public final double[] rows;
  public final double[] variables;

  private ProblemScaling(double objective, double[] rows, double[] variables) {
    this.objective = objective;
    this.rows = rows;
    this.variables = variables;
  }

  /** Chooses units at a start where the program is defined. */
  public static ProblemScaling atStart(Program program, double[] start, ScalingFactors given) {
    Evaluation at = inside(program, start);
    boolean known = given.coverVariables(start.length);
    double[] sizes = sizes(at, known ? start : guessSizes(at, start), given);
    if (!given.areOnes()) {
      ScaledProgram scaled = new ScaledProgram(program, ofVariables(at, sizes));
      Evaluation pushed = new Evaluation(scaled, at);
      pushed.moveInside(scaled.toInterior(start), Evaluation.MARGIN, 0);
      at.moveTo(scaled.restore(new Iterate(pushed.x)).x);
    }
    return of(at, sizes, given);
  }

  /** The user's own unit is evidence too, so a guess that is near it is followed only in part. */
  private static double[] guessSizes(Evaluation pushed, double[] start) {
    Evaluation at = pushed.withPoint(start);
    SizeFit fit = new SizeFit(start, at, pushed, START_WEIGHT, CAUTION);
    fit.fit(false, STEPS);

    fit.complete(at);
    fit.fit(true, STEPS);
    fit.fit(true, STEPS);
    double[] guesses = fit.logarithms();
    for (int j = 0; j < guesses.length; j++) {
      double trust = guesses[j] * guesses[j] / (HALF_TRUSTED * HALF_TRUSTED);
      guesses[j] = Math.exp(guesses[j] * trust / (1 + trust));
    }
    return guesses;
  }

  private static Evaluation inside(Program program, double[] start) {
    Evaluation at = new Evaluation(program);
    at.moveInside(start, Evaluation.MARGIN, 0);
    return at;
  }

  /** Turns guesses into units, which are the given ones or else not far below the values. */
  private static double[] sizes(Evaluation at, double[] guesses, ScalingFactors given) {
    double[] sizes = new double[guesses.length];
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] =
          powerOfTwo(given.variableUnit(j, Math.max(guesses[j], Math.abs(at.x[j]) / LARGEST)));
    }
    return sizes;
  }

  /** Chooses units for the variables of a system, as {@link SystemSizes} explains. */
  public static ProblemScaling ofSystem(
      Program program, double[] start, ScalingFactors given, boolean paired) {
    Evaluation at = inside(program, start);
    SizeFit fit = new SizeFit(start, at, at, 1, 0);
    fit.fit(false, Math.min(STEPS, 1 + SYSTEM_WORK / (1 + at.jacobian.values.length)));
    double[] guesses = SystemSizes.choose(fit.logarithms(), fit.entries, paired);
    return ofVariables(at, sizes(at, guesses, given));
  }

  private static ProblemScaling ofVariables(Evaluation at, double[] sizes) {
    return new ProblemScaling(1, Vectors.filled(at.rows.length, 1), sizes);
  }

  /** Chooses units afresh, at a point far from where these were chosen. */
  public ProblemScaling renewed(Evaluation at, ScalingFactors given) {
    return of(at, sizes(at, variables, ScalingFactors.NONE), given);
  }

  private static ProblemScaling of(Evaluation at, double[] sizes, ScalingFactors given) {
    double slope = 0;
    for (int j = 0; j < sizes.length; j++) {
      slope = Math.max(slope, Math.abs(at.gradient[j]) * sizes[j]);
    }
    double[] rows = new double[at.rows.length];
    for (int i = 0; i < rows.length; i++) {
      // A row that is far from its bounds is not flat, however small its gradient is here.
      double excess = Math.abs(at.program.rowBounds().excess(i, at.rows[i]));
      double size = at.jacobian.largestTerm(i, sizes);
      size = Math.max(size, Math.min(1, Math.max(excess, Math.abs(at.rows[i]))));
      double unit = given.rowUnit(i, intoRange(size));
      rows[i] =
          powerOfTwo(size > 0 && !given.areOnes() ? Math.min(unit, FAINTEST_ROW * size) : unit);
    }
    slope = Math.max(slope, 0.1 * slopeNearby(at, sizes));
    return new ProblemScaling(powerOfTwo(given.objectiveUnit(intoRange(slope))), rows, sizes);
  }

  /** A gradient may be small only because the point is nearly stationary; its change shows that. */
  private static double slopeNearby(Evaluation at, double[] sizes) {
    double[] point = new double[sizes.length];
    for (int j = 0; j < point.length; j++) {
      point[j] = at.program.box().clamp(j, at.x[j] + 1e-2 * Vectors.noise(j) * sizes[j]);
    }
    double[] gradient = new double[sizes.length];
    at.program.gradient(point, gradient);
    double slope = 0;
    for (int j = 0; j < point.length; j++) {
      double change = Math.abs(gradient[j] - at.gradient[j]) * sizes[j] / 1e-2;
      slope = change > slope ? change : slope;
    }
    return slope;
  }

  /** Returns the unit that brings a size to the nearer end of the range; 1 within it, or for 0. */
  private static double intoRange(double size) {
    return size > STEEPEST ? size / STEEPEST : size > 0 && size < 1 ? size : 1;
  }

  private static double powerOfTwo(double size) {
    return Math.scalb(1.0, Math.max(-200, Math.min(200, Math.getExponent(size * Math.sqrt(2)))));
  }
}
