package stir.derivatives;

/**
 * The pattern of a Hessian {@code S + sum_k w_k a_k a_k'}, with weights of either sign.
 *
 * @param rowStart where each row of the lower triangle of S starts; one more entry than variables
 * @param columns sorted within each row; the diagonal is always present, and so last
 * @param lowRankStart where each sparse vector {@code a_k} starts; one more entry than the rank
 * @param lowRankColumns sorted within each vector
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of entries are shared without copying.
public record HessianStructure(
    int[] rowStart, int[] columns, int[] lowRankStart, int[] lowRankColumns) {}
