package stir.problem;

/** A program that stands for another, with the way back to it. */
public interface Reformulation extends Program {
  /** Returns an iterate of this program as one of the other. */
  Iterate restore(Iterate iterate);

  default Outcome restore(Outcome outcome) {
    return new Outcome(outcome.ending(), restore(outcome.iterate()));
  }
}
