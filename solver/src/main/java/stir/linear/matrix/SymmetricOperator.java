package stir.linear.matrix;

/** A symmetric matrix that is known by its products. */
public interface SymmetricOperator {
  int size();

  void multiply(double[] v, double[] product);
}
