package stir.testing;

import java.util.ArrayList;
import java.util.List;
import stir.api.Iteration;
import stir.api.Listener;
import stir.api.Options;
import stir.linear.matrix.Observer;

/** Keeps what a solve tells. */
public final class Notes implements Listener, Observer {
  public final List<Iteration> iterations = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  @Override
  public void iteration(Iteration iteration) {
    iterations.add(iteration);
  }

  @Override
  public void note(String text) {
    lines.add(text);
  }

  @Override
  public void checkStop() {}

  public Options options() {
    return Options.defaults().withListener(this);
  }

  public String text() {
    return String.join("\n", lines);
  }
}
