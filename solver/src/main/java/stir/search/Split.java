package stir.search;

/**
 * Two branches that share out what an object allows.
 *
 * @param downShare how far the first moves the point, and {@code upShare} the second
 */
record Split(int object, Changes down, Changes up, double downShare, double upShare) {
  Changes side(int side) {
    return side == 0 ? down : up;
  }

  double share(int side) {
    return side == 0 ? downShare : upShare;
  }
}
