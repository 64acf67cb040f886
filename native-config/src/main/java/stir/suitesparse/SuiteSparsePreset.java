package stir.suitesparse;

import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/**
 * The JavaCPP preset, from which the build generates the JNI code.
 *
 * <p>It binds {@code bindings.h} and not SuiteSparse's structs, whose layout changes between
 * releases. Only numbers and pinned arrays cross, so JavaCPP's run-time classes are never loaded.
 */
@Properties(@Platform(include = "bindings.h"))
@Namespace("stir")
@NoException
final class SuiteSparsePreset {
  private SuiteSparsePreset() {}

  static native boolean initialize();

  static native void useThreads(int threads);

  @CriticalRegion
  static native long createCholmod(
      int n, @Const int[] rowStart, @Const int[] columns, int ordering, boolean indefinite);

  @CriticalRegion
  static native long createKlu(int n, @Const int[] rowStart, @Const int[] columns);

  @CriticalRegion
  static native long createUmfpack(int n, @Const int[] rowStart, @Const int[] columns);

  static native int analyze(long handle);

  static native double flops(long handle);

  static native double nonzeros(long handle);

  static native boolean supernodal(long handle);

  @CriticalRegion
  static native int setValues(long handle, @Const double[] values);

  static native int factor(long handle);

  @CriticalRegion
  static native void setRightHandSide(long handle, @Const double[] b);

  static native int solve(long handle);

  @CriticalRegion
  static native void getSolution(long handle, double[] x);

  static native void destroy(long handle);
}
