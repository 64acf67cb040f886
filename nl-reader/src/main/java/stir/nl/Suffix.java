package stir.nl;

/** A real value for each variable, row or objective. Zeros are left out of the file. */
@SuppressWarnings("ArrayRecordComponent") // Millions of values are passed without copying.
public record Suffix(SuffixKind kind, String name, double[] values) {}
