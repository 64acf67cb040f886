package stir.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** Where the seconds of a run went. */
record Timing(
    double total,
    double reading,
    double functions,
    double linearAlgebra,
    double explaining,
    double writing) {
  static final String WRITING = "writing";

  /** Returns the same with the time for the .sol added. */
  Timing withWriting(double seconds) {
    return new Timing(total + seconds, reading, functions, linearAlgebra, explaining, seconds);
  }

  /** Returns the parts by name. The steps are all that the others leave. */
  Map<String, Double> parts() {
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put("reading", reading);
    parts.put("functions", functions);
    parts.put("linear algebra", linearAlgebra);
    parts.put("steps", total - reading - functions - linearAlgebra - explaining - writing);
    parts.put("explaining", explaining);
    parts.put(WRITING, writing);
    return parts;
  }
}
