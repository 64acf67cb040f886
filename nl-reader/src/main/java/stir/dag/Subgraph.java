package stir.dag;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import stir.dag.Vertex.Kind;

/**
 * A graph with only some rows of another, and without its objective. The other rows become zero, so
 * that not even their domains narrow a variable. Variables and rows keep their numbers.
 */
public final class Subgraph {
  private final Dag dag;
  private final List<Vertex> all = new ArrayList<>();
  private final Vertex[] rows;
  private final Vertex zero;

  public Subgraph(Dag dag, BitSet kept) {
    this.dag = dag;
    BitSet read = new BitSet();
    kept.stream().forEach(i -> read.set(dag.rows[i].id));
    for (int id = read.length() - 1; id >= 0; id = read.previousSetBit(id - 1)) {
      for (Vertex operand : dag.vertices[id].operands) {
        read.set(operand.id);
      }
    }
    Vertex[] copies = new Vertex[dag.vertices.length];
    for (int j = 0; j < dag.variableCount; j++) {
      copies[j] = add(Kind.VARIABLE, new Vertex[0], new double[0], 0);
    }
    for (int id = read.nextSetBit(dag.variableCount); id >= 0; id = read.nextSetBit(id + 1)) {
      Vertex vertex = dag.vertices[id];
      Vertex[] operands = new Vertex[vertex.operands.length];
      for (int k = 0; k < operands.length; k++) {
        operands[k] = copies[vertex.operands[k].id];
      }
      copies[id] = add(vertex.kind, operands, vertex.numbers, vertex.constant);
    }
    zero = add(Kind.SUM, new Vertex[0], new double[0], 0);
    rows = new Vertex[dag.rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = kept.get(i) ? copies[dag.rows[i].id] : zero;
    }
  }

  private Vertex add(Kind kind, Vertex[] operands, double[] numbers, double constant) {
    all.add(new Vertex(all.size(), kind, operands, numbers, constant));
    return all.get(all.size() - 1);
  }

  /** Returns the graph, with an objective of zero. */
  public Dag withoutObjective() {
    return new Dag(dag.variableCount, all, zero, rows, dag.checkStop);
  }

  /** Returns the graph whose objective is a multiple of a variable or, after those, of a row. */
  public Dag minimizing(int item, double factor) {
    int n = dag.variableCount;
    Vertex[] term = {item < n ? all.get(item) : rows[item - n]};
    return new Dag(n, all, add(Kind.SUM, term, new double[] {factor}, 0), rows, dag.checkStop);
  }
}
