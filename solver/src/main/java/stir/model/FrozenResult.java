package stir.model;

import stir.api.Result;
import stir.api.Status;

/** An answer behind the library's interface, which hands out only copies. */
final class FrozenResult implements Result {
  private final Answer answer;

  FrozenResult(Answer answer) {
    this.answer = answer;
  }

  @Override
  public Status status() {
    return answer.status;
  }

  @Override
  public String message() {
    return answer.message;
  }

  @Override
  public int iterations() {
    return answer.iterations;
  }

  @Override
  public double[] x() {
    return answer.x.clone();
  }

  @Override
  public double objective() {
    return answer.objective;
  }

  @Override
  public double[] duals() {
    return answer.duals.clone();
  }

  @Override
  public double[] reducedCosts() {
    return answer.reducedCosts.clone();
  }

  @Override
  public double infeasibility() {
    return answer.infeasibility;
  }

  @Override
  public double stationarity() {
    return answer.stationarity;
  }

  @Override
  public String toString() {
    return answer.message;
  }
}
