package stir.jni.presets;

import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;
import org.bytedeco.javacpp.tools.Info;
import org.bytedeco.javacpp.tools.InfoMap;
import org.bytedeco.javacpp.tools.InfoMapper;

/**
 * The JavaCPP preset for CHOLMOD, KLU and UMFPACK. It parses {@code bindings.h} and not
 * SuiteSparse's own headers, whose structs change between releases.
 */
@Properties(
    value = @Platform(include = "bindings.h"),
    global = "stir.jni.global.SuiteSparseBindings",
    helper = "stir.jni.presets.SuiteSparsePreset.SuiteSparseBase")
public final class SuiteSparsePreset implements InfoMapper {
  @Override
  public void map(InfoMap infoMap) {
    infoMap
        .put(new Info("int").valueTypes("int").pointerTypes("int[]"))
        .put(new Info("double").valueTypes("double").pointerTypes("double[]"))
        // These take one pass over their data, so their arrays are pinned.
        .put(
            new Info(
                    "stir::createCholmod",
                    "stir::createKlu",
                    "stir::createUmfpack",
                    "stir::setValues",
                    "stir::setRightHandSide",
                    "stir::getSolution",
                    "stir::createCondensed",
                    "stir::loadCondensed",
                    "stir::condense",
                    "stir::expand",
                    "stir::multiplyCondensed")
                .annotations("@CriticalRegion"));
  }

  /** What the generated class extends. */
  @Properties(inherit = SuiteSparsePreset.class)
  @NoException
  public static class SuiteSparseBase extends Preloaded {}
}
