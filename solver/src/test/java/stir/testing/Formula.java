package stir.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An infix formula over x0, x1, ..., as an .nl file holds it: a linear part and an expression. */
final class Formula {
  private static final Pattern TOKEN = Pattern.compile("[0-9.]+(?:[eE][-+]?[0-9]+)?|\\w+|\\S");
  private static final Map<String, Integer> FUNCTIONS =
      Map.of(
          "abs", 15, "sqrt", 39, "sin", 41, "log", 43, "exp", 44, "cos", 46, "atan", 49, "min", 11,
          "max", 12, "floor", 13);

  /** Prefix code; if {@code variable} is not -1, it stands for the variable times the number. */
  private record Node(String code, int variable, double number) {
    static Node of(String code) {
      return new Node(code, -1, Double.NaN);
    }

    static Node constant(double value) {
      return new Node("n" + value + "\n", -1, value);
    }

    boolean isConstant() {
      return variable < 0 && !Double.isNaN(number);
    }
  }

  /** The linear coefficient of every variable that occurs. */
  final Map<Integer, Double> coefficients = new TreeMap<>();

  final String expression;
  private final List<String> tokens;
  private int position;

  Formula(String text) {
    tokens = TOKEN.matcher(text).results().map(match -> match.group()).toList();
    List<Node> rest = new ArrayList<>();
    for (Node term : terms()) {
      if (term.variable >= 0) {
        coefficients.merge(term.variable, term.number, Double::sum);
      } else {
        rest.add(term);
      }
    }
    if (position < tokens.size()) {
      throw new IllegalArgumentException("cannot read " + text);
    }
    expression = sum(rest).code;
  }

  private boolean take(String token) {
    boolean found = position < tokens.size() && tokens.get(position).equals(token);
    position += found ? 1 : 0;
    return found;
  }

  private List<Node> terms() {
    List<Node> terms = new ArrayList<>(List.of(product()));
    while (true) {
      if (take("+")) {
        terms.add(product());
      } else if (take("-")) {
        terms.add(negated(product()));
      } else {
        return terms;
      }
    }
  }

  private static Node sum(List<Node> terms) {
    return switch (terms.size()) {
      case 0 -> Node.constant(0);
      case 1 -> terms.get(0);
      case 2 -> Node.of("o0\n" + joined(terms));
      default -> Node.of("o54\n" + terms.size() + "\n" + joined(terms));
    };
  }

  private static String joined(List<Node> nodes) {
    return nodes.stream().map(Node::code).collect(Collectors.joining());
  }

  private static Node negated(Node node) {
    return node.isConstant()
        ? Node.constant(-node.number)
        : new Node("o16\n" + node.code, node.variable, -node.number);
  }

  private Node product() {
    Node left = power();
    while (true) {
      if (take("*")) {
        Node right = power();
        left =
            new Node(
                "o2\n" + left.code + right.code,
                left.isConstant() ? right.variable : -1,
                left.isConstant() && right.variable >= 0 ? left.number * right.number : Double.NaN);
      } else if (take("/")) {
        left = Node.of("o3\n" + left.code + power().code);
      } else {
        return left;
      }
    }
  }

  private Node power() {
    if (take("-")) {
      return negated(power());
    }
    Node base = atom();
    return take("^") ? Node.of("o5\n" + base.code + power().code) : base;
  }

  private Node atom() {
    if (take("(")) {
      return arguments().get(0);
    }
    String token = tokens.get(position++);
    if (token.startsWith("x")) {
      int j = Integer.parseInt(token.substring(1));
      coefficients.putIfAbsent(j, 0.0);
      return new Node("v" + j + "\n", j, 1);
    }
    if (!take("(")) {
      return Node.constant(Double.parseDouble(token));
    }
    List<Node> arguments = arguments();
    String count = arguments.size() > 1 ? arguments.size() + "\n" : "";
    return Node.of("o" + FUNCTIONS.get(token) + "\n" + count + joined(arguments));
  }

  private List<Node> arguments() {
    List<Node> arguments = new ArrayList<>();
    do {
      arguments.add(sum(terms()));
    } while (take(","));
    if (!take(")")) {
      throw new IllegalArgumentException("a bracket is not closed");
    }
    return arguments;
  }
}
