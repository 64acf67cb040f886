package stir.linear.matrix;

/** A matrix, or an approximate inverse, that is known by its products. */
public interface LinearMap {
  void apply(double[] v, double[] product);
}
