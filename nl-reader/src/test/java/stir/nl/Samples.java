package stir.nl;

/** Models that several tests share. */
final class Samples {
  private Samples() {}

  /** Has every segment that a solvable model can have. */
  static NlFile everySegment() {
    return new NlFile(5)
        .item('S', 4, 2, "scaling_factor")
        .pairs(0, 0.5, 3, 8)
        .item('S', 1, 1, "priority")
        .item(' ', 1, 7)
        .define("o2 v0 v1", 2, 3)
        .row("o0 o41 v5 s-3", "0 -1 1")
        .row("o54 3 o5 v0 n2 l100000 o11 2 v1 v2", "4 2.5")
        .row("n1.5", "5 1 4")
        .minimize("o64 2 n-1 n0.5 n2 v3")
        .maximize("o60 3 o65 o22 v0 n9 hyes hno hyes ha\nb")
        .item('d', 1)
        .pairs(1, -4)
        .item('x', 2)
        .pairs(0, 1, 1, 2)
        .bounds("0 -1 2", "1 3", "2 -4", "3", "4 6")
        .item('k', 4)
        .item(' ', 2)
        .item(' ', 4)
        .item(' ', 6)
        .item(' ', 6)
        .rowCoefficients(0, 0, 0, 1, 0, 2, 0)
        .rowCoefficients(1, 0, 0, 1, 0, 2, 0)
        .rowCoefficients(2, 4, -2)
        .objectiveCoefficients(0, 3, 0, 4, 10);
  }

  /** Has everything that must be refused, and a call of an imported function. */
  static NlFile unsupported() {
    return new NlFile(6)
        .integers(4)
        .function("steam_table")
        .item('S', 0, 1, "sos")
        .item(' ', 1, 1)
        .minimize("f2 v0 hwater\n#vapour")
        .logical("o20 o74 3 v0 v1 v2 o70 3 v0 v1 v2");
  }
}
