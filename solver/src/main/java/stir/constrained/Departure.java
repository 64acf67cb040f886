package stir.constrained;

import java.util.Locale;

/**
 * The rules that the interior method adds to Wächter and Biegler's. Each has to earn its place, so
 * each can be left out of a run: {@code STIR_JAVA_OPTS=-Dstir.without=damping,projected_step}.
 */
enum Departure {
  PROJECTED_STEP,
  LONG_DUAL_STEP,
  DAMPING,
  MERIT_TEST,
  DEFLATION,
  RISING_MU,
  REDUCED_DELTA,
  WATCHDOG,
  EARLY_RESTORATION,
  EARLY_RETURN,
  RENEWED_SCALING;

  final boolean isOn =
      !System.getProperty("stir.without", "").contains(name().toLowerCase(Locale.ROOT));
}
