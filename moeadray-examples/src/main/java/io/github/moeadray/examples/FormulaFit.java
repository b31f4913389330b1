package io.github.moeadray.examples;

import io.github.moeadray.CustomType;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;

/** Fits a formula to measurements: a small error, against a short formula. */
public final class FormulaFit {
  private static final List<String> OPERATORS = List.of("+", "-", "*", "/");
  private static final int MOST_SYMBOLS = 41;

  /** An invented drug's level in the blood, each half hour after a dose. */
  private static final double[] LEVELS = {
    0, 3.89, 6.07, 7.09, 7.36, 7.16, 6.69, 6.08, 5.41, 4.74, 4.10, 3.52, 2.99, 2.52, 2.11, 1.76,
    1.47
  };

  /** A tree in prefix order, such as {@code * x + x 1} for x(x + 1). */
  public record Tree(List<String> symbols) {
    static Tree parse(String text) {
      List<String> symbols = List.of(text.split(" "));
      if (!text.matches("[-+*/x\\d ]+") || endOfBranch(symbols, 0) < symbols.size()) {
        throw new IllegalArgumentException("Give one formula in prefix order");
      }
      return new Tree(symbols);
    }

    public static Tree grow(RandomGenerator random) {
      List<String> symbols = new ArrayList<>();
      int open = 1;
      while (open > 0) {
        boolean branches = symbols.size() < 8 && random.nextBoolean();
        symbols.add(branches ? operator(random) : leaf(random));
        open += branches ? 1 : -1;
      }
      return new Tree(symbols);
    }

    public Tree regrow(RandomGenerator random) {
      return graft(grow(random), random);
    }

    public Tree graft(Tree mate, RandomGenerator random) {
      int at = random.nextInt(symbols.size());
      int from = random.nextInt(mate.symbols.size());
      List<String> copy = new ArrayList<>(symbols);
      copy.subList(at, endOfBranch(symbols, at)).clear();
      copy.addAll(at, mate.symbols.subList(from, endOfBranch(mate.symbols, from)));
      return copy.size() <= MOST_SYMBOLS ? new Tree(copy) : this;
    }
  }

  private FormulaFit() {}

  /** Returns the problem. */
  public static Problem problem() {
    // sample: formula-problem
    CustomType<Tree> trees =
        CustomType.of(Tree.class, Tree::grow, tree -> String.join(" ", tree.symbols()), Tree::parse)
            .mutation("regrow", Tree::regrow)
            .crossover("graft", Tree::graft);
    Problem fit =
        Problem.builder("formula")
            .custom("level", trees)
            .minimize("error", x -> error(x.custom("level", Tree.class)))
            .minimize("size", x -> x.custom("level", Tree.class).symbols().size())
            .build();
    // end sample
    return fit;
  }

  private static String operator(RandomGenerator random) {
    return OPERATORS.get(random.nextInt(OPERATORS.size()));
  }

  private static String leaf(RandomGenerator random) {
    return random.nextBoolean() ? "x" : Integer.toString(1 + random.nextInt(9));
  }

  /** Returns the index after the branch that starts at another. */
  private static int endOfBranch(List<String> symbols, int start) {
    int end = start;
    for (int open = 1; open > 0; end++) {
      open += OPERATORS.contains(symbols.get(end)) ? 1 : -1;
    }
    return end;
  }

  /** Returns the root mean square error. */
  public static double error(Tree tree) {
    double sum = 0;
    for (int i = 0; i < LEVELS.length; i++) {
      double miss = value(tree.symbols().iterator(), i / 2.0) - LEVELS[i];
      sum += miss * miss;
    }
    return Math.sqrt(sum / LEVELS.length);
  }

  private static double value(Iterator<String> symbols, double x) {
    String symbol = symbols.next();
    if (!OPERATORS.contains(symbol)) {
      return symbol.equals("x") ? x : Integer.parseInt(symbol);
    }
    double left = value(symbols, x);
    double right = value(symbols, x);
    return switch (symbol) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      default -> right == 0 ? 1 : left / right;
    };
  }

  /** Prints the best formula of each size. */
  public static void main(String[] args) {
    System.out.println(Optimizer.builder(problem()).seed(1).build().run());
  }
}
