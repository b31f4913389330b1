package io.github.moeadray;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What to optimize: named variables, objectives and constraints, and the code that computes them.
 * Immutable; serializable if its functions and choices are.
 */
public interface Problem extends Serializable {
  /** Starts a problem. The name, which must not be blank, labels reports and journals. */
  static Builder builder(String name) {
    return Core.provider().problem(name);
  }

  /** Returns the name given to {@link #builder}. */
  String name();

  /**
   * Returns the variables in declaration order; at least one. Each is one number, so a {@link
   * Structure} has several.
   */
  List<Variable> variables();

  /** Returns the permutations, subsets and shares in declaration order; by default none. */
  default List<Structure> structures() {
    return List.of();
  }

  /** Returns the objectives, constraints and tracked outputs together, in declaration order. */
  List<Output> outputs();

  /** Returns the objectives in declaration order; at least one. */
  List<Output> objectives();

  /** Returns whether the problem was declared {@link Builder#noisy}; by default not. */
  default boolean isNoisy() {
    return false;
  }

  /**
   * Evaluates one design on the calling thread. A NaN or infinite output makes the solution
   * infeasible. An unchecked exception of the function passes through; a checked one is wrapped in
   * a {@link java.util.concurrent.CompletionException}. If the design violates a {@link
   * Builder#precheck}, no other function is called, and the other outputs are NaN.
   *
   * @param x one number per variable, as {@link Variables#toArray} gives them; that of an inactive
   *     variable is replaced by its fixed value
   * @throws IllegalArgumentException if the length is wrong, a value is outside its variable or
   *     does not fit its structure, or a variable has a {@link CustomType}
   * @throws IllegalStateException if the problem was built without functions
   */
  Solution evaluate(double... x);

  /**
   * Evaluates one design given by name, as {@link Variables#toMap} gives it and {@link
   * Optimizer.Builder#startFrom(Map)} takes it; otherwise like {@link #evaluate(double...)}. A
   * label may stand for a choice or an item, as in a design that was read from a journal.
   *
   * @throws IllegalArgumentException if a name is unknown, or the value of an active variable is
   *     missing or not one of its own
   * @throws UnsupportedOperationException by default, which a built problem overrides
   */
  default Solution evaluate(Map<String, ?> design) {
    throw new UnsupportedOperationException("This stand-in for Problem lacks evaluate(Map)");
  }

  /**
   * Evaluates one design of a {@link Builder#noisy} problem once, with the given {@link
   * Variables#seed}; otherwise like {@link #evaluate(Map)}, which uses the seed 0.
   *
   * @param seed from 0 to 2^31 - 1
   * @throws IllegalArgumentException if the seed is out of range, or the problem is not noisy
   * @throws UnsupportedOperationException by default, which a built problem overrides
   */
  default Solution evaluate(Map<String, ?> design, long seed) {
    throw new UnsupportedOperationException("This stand-in for Problem lacks evaluate(Map, long)");
  }

  /**
   * Collects the parts of a problem. Names are case-sensitive, not blank, and unique among the
   * variables and outputs together. Bounds are finite and inclusive; equal bounds fix the value. A
   * problem has at most 100,000 variables, 100 objectives and 10,000 other outputs.
   *
   * <p>A constraint without a function may have the name of an objective that was added before. It
   * then limits that objective, and is no output of its own. Several such limits all hold.
   *
   * <p>An output declared without a function gets its value from {@link #evaluatedBy}. A problem
   * with no function at all, or with only those of its prechecks, serves {@link Optimizer#askTell}
   * and {@link Evaluator}s.
   */
  interface Builder {
    /** Adds a real variable. */
    Builder real(String name, double lower, double upper);

    /** Adds {@code count} real variables, at least one, named {@code name[0]} and onwards. */
    Builder reals(String name, int count, double lower, double upper);

    /** Adds real variables as above, one for each pair of bounds. The arrays are equally long. */
    Builder reals(String name, double[] lower, double[] upper);

    /** Adds a real variable searched on a logarithmic scale; its lower bound must be positive. */
    Builder logReal(String name, double lower, double upper);

    /** Adds an integer variable, whose neighbouring values count as similar. */
    Builder integer(String name, int lower, int upper);

    /**
     * Adds an integer variable searched on a logarithmic scale; its lower bound must be positive.
     */
    Builder logInteger(String name, int lower, int upper);

    /** Adds {@code count} integer variables, at least one, named {@code name[0]} and onwards. */
    Builder integers(String name, int count, int lower, int upper);

    /**
     * Adds integer variables as above, one for each pair of bounds. The arrays are equally long.
     */
    Builder integers(String name, int[] lower, int[] upper);

    /** Adds a boolean variable. */
    Builder bool(String name);

    /** Adds {@code count} boolean variables, at least one, named {@code name[0]} and onwards. */
    Builder bools(String name, int count);

    /** Adds a choice among distinct values, at least one. No order among them is assumed. */
    Builder choice(String name, List<?> values);

    /** Adds {@code count} choices, at least one, named {@code name[0]} and onwards. */
    Builder choices(String name, int count, List<?> values);

    /**
     * Adds a real variable that takes only the values {@code lower}, {@code lower + step} and so
     * on, as far as {@code upper}. They are reckoned in decimals, so steps of 0.1 give 0.3 and not
     * 0.30000000000000004. The step is positive, and fits into the range at most a billion times.
     * If it does not divide the range, the last value lies below {@code upper}; if it is longer
     * than the range, {@code lower} is the only one. Read it with {@link Variables#real(String)},
     * or with {@link Variables#integer(String)} if all its values are {@code int}s.
     */
    Builder stepped(String name, double lower, double upper, double step);

    /**
     * Adds an order of the numbers from 0 to {@code count - 1}, at least one. Read it with {@link
     * Variables#permutation(String)}.
     */
    Builder permutation(String name, int count);

    /**
     * Adds an order of distinct items, at least one, which tables and files show by their labels.
     * Read it with {@link Variables#permutation(String, Class)}, or as indexes into the list.
     */
    Builder permutation(String name, List<?> items);

    /**
     * Adds a set of {@code least} to {@code most} of the numbers from 0 to {@code count - 1}; the
     * least size may be 0. Read it with {@link Variables#subset(String)}.
     */
    Builder subset(String name, int count, int least, int most);

    /**
     * Adds a set of {@code least} to {@code most} of some distinct items, which tables and files
     * show by their labels. Read it with {@link Variables#subset(String, Class)}, or as indexes
     * into the list.
     */
    Builder subset(String name, List<?> items, int least, int most);

    /**
     * Adds {@code count} real variables, at least one, named {@code name[0]} and onwards. None is
     * negative, and they sum to a total from 1e-100 to 1e100, but for rounding errors. Read them
     * with {@link Variables#reals}.
     */
    Builder shares(String name, int count, double total);

    /** Adds shares as above, one for each of some distinct items and named {@code name[label]}. */
    Builder shares(String name, List<?> items, double total);

    /**
     * Bounds shares that were added before; by default each lies between 0 and the total. A share
     * with a positive lower bound is always in use. A later call replaces what an earlier one set,
     * and {@link #build} refuses bounds that cannot meet the total.
     *
     * @param name all the shares, as in {@code "mix"}, or one of them by its label, as in {@code
     *     "mix[3]"} or {@code "mix[CASH]"}
     * @param lower in the units of the total, from 0 up to it
     * @param upper at least {@code lower}; one above the total counts as the total
     */
    Builder shareBounds(String name, double lower, double upper);

    /**
     * Lets at most {@code count} of some shares, at least one, be above zero; by default all may.
     * The others are exactly zero. The shares must have been added before, and a later call
     * replaces an earlier one.
     */
    Builder mostUsed(String shares, int count);

    /**
     * Adds a variable of your own type, which needs a mutation; a problem has at most 1,000 such.
     * Read it with {@link Variables#custom}. This call draws one value, to check the text form.
     */
    Builder custom(String name, CustomType<?> type);

    /**
     * Makes a variable active only while a choice, a boolean or an integer is itself active and has
     * one of some values. Both must have been added before. Conditions on different choices must
     * all hold, and a variable may depend on at most 100, counting those of its choices.
     *
     * <p>A group may depend on another of the same size, or on a subset of as many items, element
     * by element. A group that depends on an integer with no values given takes it as its length:
     * only so many of its first elements are active.
     *
     * <p>No evaluation is spent on varying an inactive variable. It has a fixed value: its lower
     * bound, false or its first choice; for a permutation the ascending order, for a subset the
     * fewest and first items, for shares an even split as far as their limits allow, and for a
     * custom type one fixed draw of its sampler. Your functions get that value if they read it, so
     * test the choice or {@link Variables#isActive(String)} first.
     *
     * @param name a variable, a group or a whole structure
     * @param choice a choice, a boolean, an {@link #integer} of at most 1,000 values, or a group of
     *     those; a boolean may be one item of a subset, as in {@code "depots[3]"}
     * @param values at least one, as they were given to {@link #choice}; or true or false; or
     *     {@code int}s
     */
    Builder onlyWhen(String name, String choice, Object... values);

    /** Adds an objective to minimize. */
    Builder minimize(String name, Formula formula);

    /** Adds an objective to minimize, computed by {@link #evaluatedBy}. */
    Builder minimize(String name);

    /** Adds an objective to maximize. */
    Builder maximize(String name, Formula formula);

    /** Adds an objective to maximize, computed by {@link #evaluatedBy}. */
    Builder maximize(String name);

    /** Adds the constraint {@code value <= limit}, for a finite limit. */
    Builder atMost(String name, double limit, Formula formula);

    /** Adds the constraint {@code value <= limit}, computed by {@link #evaluatedBy}. */
    Builder atMost(String name, double limit);

    /** Adds the constraint {@code value >= limit}, for a finite limit. */
    Builder atLeast(String name, double limit, Formula formula);

    /** Adds the constraint {@code value >= limit}, computed by {@link #evaluatedBy}. */
    Builder atLeast(String name, double limit);

    /** Adds the constraint {@code lower <= value <= upper}, for finite limits. */
    Builder between(String name, double lower, double upper, Formula formula);

    /** Adds the constraint {@code lower <= value <= upper}, computed by {@link #evaluatedBy}. */
    Builder between(String name, double lower, double upper);

    /**
     * Adds the constraint {@code |value - target| <= tolerance}. A tolerance of zero suits only
     * outputs that take discrete values. {@link Algorithm#ADAPTIVE} learns to meet a linear
     * equality, and follows a smooth one at a cost in evaluations.
     */
    Builder equalTo(String name, double target, double tolerance, Formula formula);

    /**
     * Adds the constraint {@code |value - target| <= tolerance}, computed by {@link #evaluatedBy}.
     */
    Builder equalTo(String name, double target, double tolerance);

    /**
     * Adds an output that is kept and shown with each design, but never optimized or limited. It
     * may be NaN or infinite without failing the design, and evaluations that are reused may lack
     * it.
     */
    Builder track(String name, Formula formula);

    /** Adds an output that is only kept and shown, computed by {@link #evaluatedBy}. */
    Builder track(String name);

    /**
     * Marks a constraint as cheap, and as one that must hold before anything else is called. It
     * must have been added before, with a function of its own that gives the same value for the
     * same design.
     *
     * <p>The optimizer calls that function as often as it likes, outside the budget, in its own
     * process and with no timeout. It evaluates and hands out only designs that pass, and refuses a
     * starting point that does not. NaN does not pass. If about a million calls in a row find no
     * new design that passes, the run ends: with an error that names the constraint, if none ever
     * passed. With ask and tell or an {@link Evaluator}, it still runs in the optimizer's process.
     */
    Builder precheck(String constraint);

    /**
     * Declares that outputs vary between calls, and that their expected values are what counts. By
     * default they are exact. The run then repeats designs as it sees fit, and each call counts as
     * an evaluation. It keeps the end of an evaluation or time limit for checking the front on
     * fresh seeds, and reports those means with their {@link Solution#standardError}. The function
     * should draw its random numbers from {@link Variables#seed}. Some outputs may be exact, and a
     * precheck must be. Only {@link Algorithm#ADAPTIVE} and {@link Algorithm#SURROGATE} accept such
     * a problem.
     */
    Builder noisy();

    /** Sets the one call that computes every output declared without a function of its own. */
    Builder evaluatedBy(Simulation simulation);

    /**
     * Returns the problem. The builder stays usable.
     *
     * @throws IllegalArgumentException if there is no variable or no objective, if only some of the
     *     outputs can be computed, or if shares cannot meet their total
     */
    Problem build();
  }

  /** Computes one output. Called from several threads at once if the optimizer has several. */
  @FunctionalInterface
  interface Formula extends Serializable {
    /**
     * Returns the output; NaN or an infinity marks the design as failed.
     *
     * @throws Exception to fail the evaluation; see {@link FailurePolicy}
     */
    double compute(Variables x) throws Exception;
  }

  /** Computes several outputs. Called from several threads at once if the optimizer has several. */
  @FunctionalInterface
  interface Simulation extends Serializable {
    /**
     * Sets every output that has no {@link Formula}. {@code out} is valid only during the call.
     *
     * @throws Exception to fail the evaluation; see {@link FailurePolicy}
     */
    void run(Variables x, Outputs out) throws Exception;
  }

  /** Describes a variable. */
  interface Variable {
    /** The kinds of variable. Later versions may add more. */
    enum Type {
      /** A real number. */
      REAL,
      /** A positive real number, searched on a logarithmic scale. */
      LOG_REAL,
      /** A whole number. */
      INTEGER,
      /** False or true; as a number, 0 or 1. */
      BOOLEAN,
      /** One of a list of values; as a number, its index in the list. */
      CHOICE,
      /** A value of a {@link CustomType}; as a number, a hash of its text. */
      CUSTOM,
      /** A positive whole number, searched on a logarithmic scale. */
      LOG_INTEGER
    }

    /** Returns the name. */
    String name();

    /** Returns the kind. */
    Variable.Type type();

    /** Returns the least value as a number: 0 for a boolean or a choice. */
    double lower();

    /** Returns the greatest value as a number: the last index for a boolean or a choice. */
    double upper();

    /**
     * Returns the distinct texts that stand for a boolean's or a choice's values in files; empty
     * for numbers. They are enum names or {@code toString()} results, or {@code #0}, {@code #1} and
     * so on where those do not tell the values apart.
     */
    List<String> labels();

    /** Returns the distance between the values of a stepped real; 0 for any other variable. */
    default double step() {
      return 0;
    }

    /**
     * Returns what {@link Builder#onlyWhen} declared for this variable: by the name of each choice
     * or boolean, the labels of the values that make it active, and for an integer their digits.
     * Empty if it is always active.
     */
    default Map<String, List<String>> conditions() {
      return Map.of();
    }
  }

  /**
   * Describes a permutation, a subset or shares: consecutive variables that are valid only
   * together.
   */
  interface Structure {
    /** The kinds of structure. Later versions may add more. */
    enum Type {
      /** An integer per place, named {@code name[0]} and onwards: the index of the item there. */
      PERMUTATION,
      /** A boolean per item, named {@code name[label]}: whether it is a member. */
      SUBSET,
      /** A real per item, named {@code name[label]}: its share, within that variable's bounds. */
      SHARES
    }

    /** Returns the name. */
    String name();

    /** Returns the kind. */
    Structure.Type type();

    /** Returns the index of its first variable in {@link Problem#variables}. */
    int firstIndex();

    /** Returns the number of its items, and so of its variables. */
    int size();

    /**
     * Returns a distinct text for each item: its number, or else a label made as for a choice. If
     * one would be blank, or hold a {@code |} or outer space, all are {@code #0}, {@code #1} and so
     * on.
     */
    List<String> labels();

    /** Returns the fewest members of a subset; the size for a permutation, and 1 for shares. */
    int least();

    /** Returns the most members of a subset or shares in use; the size for a permutation. */
    int most();

    /** Returns the sum of shares; NaN for the other kinds. */
    double total();
  }

  /** Describes an objective, a constraint or a tracked output. An objective may have limits too. */
  interface Output {
    /** What the optimizer does with an output. */
    enum Goal {
      /** An objective for which less is better. */
      MINIMIZE,
      /** An objective for which more is better. */
      MAXIMIZE,
      /** A value to keep between {@link Output#lower} and {@link Output#upper}. */
      CONSTRAIN,
      /** A value that is only kept and shown. */
      TRACK
    }

    /** Returns the name. */
    String name();

    /** Returns the goal. */
    Goal goal();

    /** Returns the least feasible value; negative infinity if there is none. */
    double lower();

    /** Returns the greatest feasible value; positive infinity if there is none. */
    double upper();

    /** Returns whether this is a constraint marked by {@link Builder#precheck}; by default not. */
    default boolean prechecked() {
      return false;
    }
  }
}
