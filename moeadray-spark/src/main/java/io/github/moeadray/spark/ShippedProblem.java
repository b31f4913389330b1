package io.github.moeadray.spark;

import io.github.moeadray.Problem;
import java.io.IOException;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * A problem as it is broadcast: plain bytes, which Kryo takes even where it demands that classes be
 * registered. Each executor unpacks it once.
 */
final class ShippedProblem {
  // An array is equal only to itself, so an entry lives as long as Spark keeps the broadcast.
  private static final Map<byte[], Problem> UNPACKED = new WeakHashMap<>();

  private ShippedProblem() {}

  /** Returns a name with a space for each control code, which a console might act on. */
  static String printable(String name) {
    return name.replaceAll("\\p{Cc}", " ");
  }

  static byte[] pack(Problem problem) {
    try {
      return Wire.write(problem);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          printable(culprit(problem))
              + " cannot be serialized ("
              + e
              + "); make what it holds Serializable,"
              + " or reach that through a static field, and do not capture 'this'",
          e);
    }
  }

  static synchronized Problem unpack(byte[] bytes) throws IOException, ClassNotFoundException {
    Problem problem = UNPACKED.get(bytes);
    if (problem == null) {
      problem = (Problem) Wire.read(bytes);
      UNPACKED.put(bytes, problem);
    }
    return problem;
  }

  // Each variable holds its own choices, each structure its items, and each output its own
  // function.
  private static String culprit(Problem problem) {
    for (Problem.Variable variable : problem.variables()) {
      if (!canWrite(variable)) {
        return "A choice of the variable '" + variable.name() + "'";
      }
    }
    for (Problem.Structure structure : problem.structures()) {
      if (!canWrite(structure)) {
        return "An item of '" + structure.name() + "'";
      }
    }
    for (Problem.Output output : problem.outputs()) {
      if (!canWrite(output)) {
        return "The function of the output '" + output.name() + "'";
      }
    }
    boolean hasCustom =
        problem.variables().stream().anyMatch(v -> v.type() == Problem.Variable.Type.CUSTOM);
    return (hasCustom ? "A function of a custom type, or the" : "The")
        + " evaluatedBy() function of the problem '"
        + problem.name()
        + "'";
  }

  private static boolean canWrite(Object part) {
    try {
      Wire.write(part);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
