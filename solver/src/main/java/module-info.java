/** The stir solver as a library; {@link stir.Stir} is the way in. */
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module stir.solver {
  requires commons.math3;
  requires stir.nl;
  requires stir.suitesparse;

  exports stir;
  exports stir.api;
}
