package io.github.moeadray.core.run.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import io.github.moeadray.Problem;
import io.github.moeadray.core.file.FormatLevel;
import io.github.moeadray.core.support.check.Checks;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What tells one problem from another: its name, variables, outputs and limits, and in version 2
 * its steps, conditions and structures. Version 4 ends with flags for the problem as a whole.
 */
final class Identity {
  /** The only flag so far. */
  static final int NOISY = 1;

  private Identity() {}

  static byte[] of(Problem problem) {
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    putText(out, problem.name());
    out.writeInt(problem.variables().size());
    for (Problem.Variable variable : problem.variables()) {
      putPart(out, variable.name(), kindOf(variable), variable.lower(), variable.upper());
      putTexts(out, variable.labels());
    }
    out.writeInt(problem.outputs().size());
    for (Problem.Output output : problem.outputs()) {
      putPart(out, output.name(), kindOf(output), output.lower(), output.upper());
    }
    FormatLevel level = FormatLevel.of(problem);
    if (level != FormatLevel.PLAIN) {
      problem.variables().forEach(variable -> putStepAndConditions(out, variable));
      out.writeInt(problem.structures().size());
      problem.structures().forEach(structure -> putStructure(out, structure));
    }
    if (level == FormatLevel.EXTENDED) {
      out.writeInt(problem.isNoisy() ? NOISY : 0);
    }
    return out.toByteArray();
  }

  private static void putStepAndConditions(ByteArrayDataOutput out, Problem.Variable variable) {
    out.writeDouble(variable.step());
    out.writeInt(variable.conditions().size());
    new TreeMap<>(variable.conditions())
        .forEach(
            (choice, labels) -> {
              putText(out, choice);
              putTexts(out, labels);
            });
  }

  private static void putStructure(ByteArrayDataOutput out, Problem.Structure structure) {
    putText(out, structure.name());
    putText(
        out,
        switch (structure.type()) {
          case PERMUTATION -> "permutation";
          case SUBSET -> "subset";
          case SHARES -> "shares";
        });
    out.writeInt(structure.firstIndex());
    out.writeInt(structure.least());
    out.writeInt(structure.most());
    out.writeDouble(structure.total());
    putTexts(out, structure.labels());
  }

  private static void putTexts(ByteArrayDataOutput out, List<String> texts) {
    out.writeInt(texts.size());
    texts.forEach(text -> putText(out, text));
  }

  /** Names the first thing in which a recorded identity differs from the present one. */
  static String difference(byte[] recorded, byte[] present) {
    List<String> then = describe(ByteBuffer.wrap(recorded));
    List<String> now = describe(ByteBuffer.wrap(present));
    for (int i = 0; i < Math.min(then.size(), now.size()); i++) {
      if (!then.get(i).equals(now.get(i))) {
        return "it has " + then.get(i) + " where this one has " + now.get(i);
      }
    }
    return "their descriptions differ";
  }

  // Spelt out, since the file must outlive any renaming of the constants.
  private static String kindOf(Problem.Variable variable) {
    return switch (variable.type()) {
      case REAL -> "real";
      case LOG_REAL -> "logReal";
      case INTEGER -> "integer";
      case LOG_INTEGER -> "logInteger";
      case BOOLEAN -> "bool";
      case CHOICE -> "choice";
      case CUSTOM -> "custom";
    };
  }

  private static String kindOf(Problem.Output output) {
    return switch (output.goal()) {
      case MINIMIZE -> "minimize";
      case MAXIMIZE -> "maximize";
      case CONSTRAIN -> "constraint";
      case TRACK -> "track";
    };
  }

  private static void putPart(
      ByteArrayDataOutput out, String name, String kind, double lower, double upper) {
    putText(out, name);
    putText(out, kind);
    // Adding zero turns -0.0 into 0.0.
    out.writeDouble(lower + 0.0);
    out.writeDouble(upper + 0.0);
  }

  private static void putText(ByteArrayDataOutput out, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static List<String> describe(ByteBuffer in) {
    List<String> items = new ArrayList<>();
    items.add("the name '" + Format.getText(in) + "'");
    int variables = Format.getCount(in);
    items.add(variables + " variables");
    List<String> names = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      names.add(Format.getText(in.duplicate()));
      items.add(describePart(in));
      int labels = Format.getCount(in);
      for (int j = 0; j < labels; j++) {
        items.add("the choice '" + Format.getText(in) + "'");
      }
    }
    int outputs = Format.getCount(in);
    items.add(outputs + " outputs");
    for (int i = 0; i < outputs; i++) {
      items.add(describePart(in));
    }
    boolean plain = !in.hasRemaining();
    for (String name : names) {
      double step = plain ? 0 : in.getDouble();
      items.add((step == 0 ? "no step" : "a step of " + step) + " for '" + name + "'");
      var conditions = new StringJoiner(" and ", "'" + name + "' only when ", "");
      for (int left = plain ? 0 : Format.getCount(in); left > 0; left--) {
        conditions.add("'" + Format.getText(in) + "' is in " + Checks.listing(Format.getTexts(in)));
      }
      items.add(conditions.setEmptyValue("no condition on '" + name + "'").toString());
    }
    for (int left = plain ? 0 : Format.getCount(in); left > 0; left--) {
      items.add(describeStructure(in));
      Format.getTexts(in).forEach(label -> items.add("the item '" + label + "'"));
    }
    items.add("no further permutation, subset or shares");
    items.add(in.hasRemaining() && in.getInt() == NOISY ? "noisy outputs" : "exact outputs");
    return items;
  }

  private static String describeStructure(ByteBuffer in) {
    String structure = "'" + Format.getText(in) + "' (" + Format.getText(in);
    in.getInt(); // Its place follows from the variables.
    String sizes = ", " + in.getInt() + " to " + in.getInt() + " items";
    double total = in.getDouble();
    return structure + sizes + (Double.isNaN(total) ? ")" : ", total " + total + ")");
  }

  private static String describePart(ByteBuffer in) {
    String part = "'" + Format.getText(in) + "' (" + Format.getText(in);
    double lower = in.getDouble();
    double upper = in.getDouble();
    boolean unbounded = Double.isInfinite(lower) && Double.isInfinite(upper);
    return part + (unbounded ? ")" : ", " + lower + " to " + upper + ")");
  }
}
