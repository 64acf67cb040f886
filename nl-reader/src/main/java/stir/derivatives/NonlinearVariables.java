package stir.derivatives;

import java.util.BitSet;
import stir.expression.Block;
import stir.expression.Functions;
import stir.expression.Network;
import stir.nl.NlModel;

/** Finds the variables that a nonlinear term or an intermediate reads. */
public final class NonlinearVariables {
  private NonlinearVariables() {}

  /** Returns those variables; every other one has a constant coefficient wherever it occurs. */
  public static BitSet of(NlModel model) {
    Network network = model.network();
    BitSet read = new BitSet();
    for (Functions functions :
        new Functions[] {network.objectives, network.rows, network.intermediates}) {
      for (Block block : functions.blocks) {
        for (int input = 0; input < block.inputs.length; input++) {
          for (int term = 0; term < block.size; term++) {
            read.set(block.slot(input, term));
          }
        }
      }
    }
    for (int slot : network.intermediates.linear.columns) {
      read.set(slot);
    }
    return read;
  }
}
