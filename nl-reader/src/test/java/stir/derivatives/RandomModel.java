package stir.derivatives;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import stir.nl.NlFile;

/**
 * A random model that is defined everywhere, both as a file and as Java closures that share no code
 * with the evaluator. It has nested defined variables, long sums and terms too large for a shape.
 */
public final class RandomModel {
  /** The closure reads the variables followed by the defined variables. */
  private record Expression(String text, ToDoubleFunction<double[]> value) {
    double at(double[] slots) {
      return value.applyAsDouble(slots);
    }
  }

  static final int ROWS = 3;

  private final Random random;
  private final int variables;
  private final NlFile file;
  private final List<Expression> defined = new ArrayList<>();
  private final List<Expression> functions = new ArrayList<>();

  public RandomModel(Random random, int variables) {
    this.random = random;
    this.variables = variables;
    file = new NlFile(variables);
    for (int k = random.nextInt(5); k > 0; k--) {
      Expression definition = expression(3);
      file.define(definition.text);
      defined.add(definition);
    }
    for (int f = 0; f <= ROWS; f++) {
      functions.add(expression(1 + random.nextInt(6)));
      if (f < ROWS) {
        file.row(functions.get(f).text);
      }
    }
    file.minimize(functions.get(ROWS).text);
  }

  public NlFile file() {
    return file;
  }

  /** Returns the rows' bodies, and then the objective. */
  double[] values(double[] x) {
    double[] slots = new double[variables + defined.size()];
    System.arraycopy(x, 0, slots, 0, variables);
    for (int k = 0; k < defined.size(); k++) {
      slots[variables + k] = defined.get(k).at(slots);
    }
    return functions.stream().mapToDouble(f -> f.at(slots)).toArray();
  }

  private Expression expression(int depth) {
    if (depth <= 0) {
      return random.nextInt(6) == 0 ? constant(random.nextDouble()) : variable();
    }
    if (random.nextInt(8) == 0) {
      return mean(random.nextBoolean() ? 3 : variables, Math.min(depth - 1, random.nextInt(2)));
    }
    Expression a = expression(depth - 1);
    return random.nextBoolean() ? unaryOf(a) : binaryOf(a, expression(depth - 1));
  }

  private Expression unaryOf(Expression a) {
    Expression small = binary(2, constant(0.7), unary(41, a, Math::sin), (p, q) -> p * q);
    Expression positive = binary(0, constant(2), small, Double::sum);
    return switch (random.nextInt(19)) {
      case 0 -> unary(16, a, p -> -p);
      case 1 -> unary(37, a, Math::tanh);
      case 2 -> unary(38, small, Math::tan);
      case 3 -> unary(39, positive, Math::sqrt);
      case 4 -> unary(40, small, Math::sinh);
      case 5 -> unary(42, positive, Math::log10);
      case 6 -> unary(43, positive, Math::log);
      case 7 -> unary(44, small, Math::exp);
      case 8 -> unary(45, small, Math::cosh);
      case 9 -> unary(46, a, Math::cos);
      case 10 -> unary(47, small, p -> Math.log((1 + p) / (1 - p)) / 2);
      case 11 -> unary(49, a, Math::atan);
      case 12 -> unary(50, a, p -> Math.log(p + Math.sqrt(p * p + 1)));
      case 13 -> unary(51, small, Math::asin);
      case 14 -> unary(52, positive, p -> Math.log(p + Math.sqrt(p * p - 1)));
      case 15 -> unary(53, small, Math::acos);
      case 16 -> unary(79, a, p -> 1 / (1 + Math.exp(-p)));
      case 17 -> binary(5, small, constant(random.nextInt(11)), Math::pow);
      default -> binary(5, positive, constant(random.nextInt(8) / 2.0 - 3), Math::pow);
    };
  }

  private Expression binaryOf(Expression a, Expression b) {
    Expression positive = binary(0, constant(2), unary(46, b, Math::cos), Double::sum);
    return switch (random.nextInt(14)) {
      case 0, 1 -> binary(0, a, b, Double::sum);
      case 2, 3 -> binary(1, a, b, (p, q) -> p - q);
      case 4, 5 -> binary(2, a, b, (p, q) -> p * q);
      case 6 -> binary(3, a, positive, (p, q) -> p / q);
      case 7 -> binary(3, a, constant(3), (p, q) -> p / q);
      case 8 -> binary(5, positive, unary(41, a, Math::sin), Math::pow);
      case 9 -> binary(48, a, positive, Math::atan2);
      case 10 ->
          binary(
              80,
              unary(16, positive, p -> -p),
              unary(41, a, Math::sin),
              (p, q) -> -Math.pow(-p, q));
      case 11 -> binary(6, a, positive, (p, q) -> Math.max(p - q, 0));
      case 12 -> new Expression("o12 2 " + a.text + " " + b.text, s -> Math.max(a.at(s), b.at(s)));
      default ->
          new Expression(
              "o35 o22 v0 n0 " + a.text + " " + b.text, s -> s[0] < 0 ? a.at(s) : b.at(s));
    };
  }

  private Expression mean(int length, int depth) {
    List<Expression> terms = new ArrayList<>();
    StringBuilder text = new StringBuilder("o54 " + length);
    for (int k = 0; k < length; k++) {
      terms.add(
          binary(2, constant(random.nextDouble() / length), expression(depth), (p, q) -> p * q));
      text.append(' ').append(terms.get(k).text);
    }
    return new Expression(text.toString(), s -> terms.stream().mapToDouble(t -> t.at(s)).sum());
  }

  private Expression variable() {
    boolean inner = !defined.isEmpty() && random.nextInt(4) == 0;
    int slot = inner ? variables + random.nextInt(defined.size()) : random.nextInt(variables);
    return new Expression("v" + slot, s -> s[slot]);
  }

  private static Expression constant(double value) {
    return new Expression("n" + value, s -> value);
  }

  private static Expression unary(int code, Expression a, DoubleUnaryOperator f) {
    return new Expression("o" + code + " " + a.text, s -> f.applyAsDouble(a.at(s)));
  }

  private static Expression binary(int code, Expression a, Expression b, DoubleBinaryOperator f) {
    String text = "o" + code + " " + a.text + " " + b.text;
    return new Expression(text, s -> f.applyAsDouble(a.at(s), b.at(s)));
  }
}
