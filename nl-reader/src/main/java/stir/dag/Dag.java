package stir.dag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.dag.Vertex.Kind;

/**
 * An objective to minimize and the bodies of the rows, as one directed acyclic graph in a normal
 * form. It serves to reason about a model, never to evaluate it.
 */
public final class Dag {
  /** A sum with more operands is long. */
  private static final int SHORT = 32;

  final int variableCount;
  final Vertex objective;
  final Vertex[] rows;

  /** By id; null for those that neither the objective nor a row reads. */
  final Vertex[] vertices;

  /** By id: the vertices that read it. */
  final int[][] readers;

  /** By id: its place among the operands of each reader. */
  final int[][] places;

  /** By id: its number among the long sums, or -1. */
  final int[] longSums;

  final int longSumCount;

  /** The number of vertices and operands. */
  final long size;

  final Runnable checkStop;

  Dag(int variableCount, List<Vertex> all, Vertex objective, Vertex[] rows, Runnable checkStop) {
    this.checkStop = checkStop;
    this.variableCount = variableCount;
    this.objective = objective;
    this.rows = rows;
    vertices = new Vertex[all.size()];
    vertices[objective.id] = objective;
    for (Vertex row : rows) {
      vertices[row.id] = row;
    }
    int[] counts = new int[vertices.length];
    List<Vertex> inner = new ArrayList<>();
    for (int id = vertices.length - 1; id >= 0; id--) {
      if (vertices[id] != null && vertices[id].kind != Kind.VARIABLE) {
        inner.add(vertices[id]);
        for (Vertex operand : vertices[id].operands) {
          vertices[operand.id] = operand;
          counts[operand.id]++;
        }
      }
    }
    readers = new int[vertices.length][];
    places = new int[vertices.length][];
    for (int id = 0; id < readers.length; id++) {
      readers[id] = new int[counts[id]];
      places[id] = new int[counts[id]];
    }
    longSums = new int[vertices.length];
    Arrays.fill(longSums, -1);
    int sums = 0;
    long operands = 0;
    for (Vertex reader : inner) {
      for (int k = 0; k < reader.operands.length; k++) {
        int id = reader.operands[k].id;
        readers[id][--counts[id]] = reader.id;
        places[id][counts[id]] = k;
      }
      operands += reader.operands.length;
      if (reader.kind == Kind.SUM && reader.operands.length > SHORT) {
        longSums[reader.id] = sums++;
      }
    }
    longSumCount = sums;
    size = vertices.length + operands;
  }

  /** Returns whether some operation is unknown to the graph, and so may read any variable. */
  boolean hasOthers() {
    for (Vertex vertex : vertices) {
      if (vertex != null && vertex.kind == Kind.OTHER) {
        return true;
      }
    }
    return false;
  }

  /** Narrows a box by a row, if that is linear and has one variable. */
  public void takeAsBound(int row, double least, double most, double[] lower, double[] upper) {
    Vertex body = rows[row];
    boolean plain = body.kind == Kind.VARIABLE;
    if (plain || (body.affine && body.operands.length == 1)) {
      int j = plain ? body.id : body.operands[0].id;
      double slope = plain ? 1 : body.numbers[0];
      double first = (least - body.constant) / slope;
      double second = (most - body.constant) / slope;
      lower[j] = Math.max(lower[j], Math.min(first, second));
      upper[j] = Math.min(upper[j], Math.max(first, second));
    }
  }

  /** Returns whether a row is linear, and holds everywhere in a box. */
  public boolean isRedundant(int row, double least, double most, double[] lower, double[] upper) {
    Vertex body = rows[row];
    if (!body.affine || body.kind != Kind.SUM) {
      return false;
    }
    double low = body.constant;
    double high = body.constant;
    for (int k = 0; k < body.operands.length; k++) {
      int j = body.operands[k].id;
      low += body.numbers[k] * (body.numbers[k] > 0 ? lower[j] : upper[j]);
      high += body.numbers[k] * (body.numbers[k] > 0 ? upper[j] : lower[j]);
    }
    return least <= low && high <= most;
  }
}
