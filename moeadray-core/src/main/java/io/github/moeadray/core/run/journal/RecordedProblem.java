package io.github.moeadray.core.run.journal;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.ProblemBuilder;
import io.github.moeadray.core.problem.kind.DefinedType;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Declares again the problem that an {@link Identity} describes, with labels for its values. */
final class RecordedProblem {
  private record Part(String name, String kind, double lower, double upper) {
    static Part read(ByteBuffer in) {
      return new Part(Format.getText(in), Format.getText(in), in.getDouble(), in.getDouble());
    }
  }

  private record Whole(
      String name, String kind, int least, int most, double total, List<?> items) {}

  private final Problem.Builder builder;
  private final List<Part> variables = new ArrayList<>();
  private final List<List<String>> labels = new ArrayList<>();
  private final Map<Integer, Double> steps = new HashMap<>();
  private final Map<Integer, Map<String, List<String>>> conditions = new LinkedHashMap<>();
  private final Map<Integer, Whole> structures = new HashMap<>();

  private RecordedProblem(ByteBuffer in) {
    builder = new ProblemBuilder(Format.getText(in));
    for (int left = Format.getCount(in); left > 0; left--) {
      variables.add(Part.read(in));
      labels.add(Format.getTexts(in));
    }
    for (int left = Format.getCount(in); left > 0; left--) {
      declareOutput(Part.read(in));
    }
    if (in.hasRemaining()) {
      readKinds(in);
    }
    int flags = in.hasRemaining() ? in.getInt() : 0;
    if (flags == Identity.NOISY) {
      builder.noisy();
    } else if (flags != 0) {
      throw new IllegalArgumentException("Unknown flags");
    }
  }

  /**
   * Returns a problem without functions.
   *
   * @throws BufferUnderflowException or IllegalArgumentException if the bytes describe none
   */
  static DefinedProblem of(byte[] identity) {
    return new RecordedProblem(ByteBuffer.wrap(identity)).build();
  }

  private void readKinds(ByteBuffer in) {
    for (int i = 0; i < variables.size(); i++) {
      steps.put(i, in.getDouble());
      for (int left = Format.getCount(in); left > 0; left--) {
        conditions
            .computeIfAbsent(i, key -> new LinkedHashMap<>())
            .put(Format.getText(in), Format.getTexts(in));
      }
    }
    for (int left = Format.getCount(in); left > 0; left--) {
      String name = Format.getText(in);
      String kind = Format.getText(in);
      structures.put(
          in.getInt(),
          new Whole(name, kind, in.getInt(), in.getInt(), in.getDouble(), Format.getTexts(in)));
    }
  }

  private DefinedProblem build() {
    Map<Integer, String> fields = new LinkedHashMap<>();
    int index = 0;
    while (index < variables.size()) {
      Whole whole = structures.get(index);
      fields.put(index, whole != null ? whole.name : variables.get(index).name);
      index += whole != null ? declareStructure(whole, index) : declareVariable(index);
    }
    Map<String, String> kinds = new HashMap<>();
    variables.forEach(variable -> kinds.put(variable.name, variable.kind));
    fields.forEach(
        (first, name) ->
            conditions
                .getOrDefault(first, Map.of())
                .forEach(
                    (choice, values) ->
                        builder.onlyWhen(
                            name, choice, valuesOf(values, kinds.getOrDefault(choice, "")))));
    return DefinedProblem.of(builder.build());
  }

  private static Object[] valuesOf(List<String> labels, String kind) {
    return switch (kind) {
      case "bool" -> labels.stream().map(Boolean::valueOf).toArray();
      case "integer" -> labels.stream().map(Integer::valueOf).toArray();
      default -> labels.toArray();
    };
  }

  /** Returns the number of variables declared. */
  private int declareVariable(int index) {
    Part part = variables.get(index);
    double step = steps.getOrDefault(index, 0.0);
    switch (step > 0 ? "stepped" : part.kind) {
      case "real" -> builder.real(part.name, part.lower, part.upper);
      case "stepped" -> builder.stepped(part.name, part.lower, part.upper, step);
      case "logReal" -> builder.logReal(part.name, part.lower, part.upper);
      case "integer" -> builder.integer(part.name, (int) part.lower, (int) part.upper);
      case "logInteger" -> builder.logInteger(part.name, (int) part.lower, (int) part.upper);
      case "bool" -> builder.bool(part.name);
      case "custom" -> builder.custom(part.name, DefinedType.ofTexts());
      case "choice" -> builder.choice(part.name, labels.get(index));
      default -> throw new IllegalArgumentException(part.kind);
    }
    return 1;
  }

  private int declareStructure(Whole whole, int first) {
    int size = whole.items.size();
    boolean numbered =
        IntStream.range(0, size).allMatch(i -> whole.items.get(i).equals(Integer.toString(i)));
    switch (whole.kind + (numbered ? " of numbers" : "")) {
      case "permutation" -> builder.permutation(whole.name, whole.items);
      case "permutation of numbers" -> builder.permutation(whole.name, size);
      case "subset" -> builder.subset(whole.name, whole.items, whole.least, whole.most);
      case "subset of numbers" -> builder.subset(whole.name, size, whole.least, whole.most);
      case "shares", "shares of numbers" -> {
        builder.shares(whole.name, whole.items, whole.total).mostUsed(whole.name, whole.most);
        variables.stream()
            .skip(first)
            .limit(size)
            .forEach(share -> builder.shareBounds(share.name, share.lower, share.upper));
      }
      default -> throw new IllegalArgumentException(whole.kind);
    }
    return size;
  }

  private void declareOutput(Part part) {
    switch (part.kind) {
      case "minimize" -> builder.minimize(part.name);
      case "maximize" -> builder.maximize(part.name);
      case "track" -> builder.track(part.name);
      case "constraint" -> {}
      default -> throw new IllegalArgumentException(part.kind);
    }
    if (Double.isFinite(part.lower) && Double.isFinite(part.upper)) {
      builder.between(part.name, part.lower, part.upper);
    } else if (Double.isFinite(part.lower)) {
      builder.atLeast(part.name, part.lower);
    } else if (Double.isFinite(part.upper) || part.kind.equals("constraint")) {
      builder.atMost(part.name, part.upper);
    }
  }
}
