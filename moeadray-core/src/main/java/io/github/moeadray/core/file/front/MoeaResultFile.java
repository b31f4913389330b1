package io.github.moeadray.core.file.front;

import io.github.moeadray.Front;
import io.github.moeadray.Problem.Output.Goal;
import io.github.moeadray.core.file.Row;
import io.github.moeadray.core.file.Sheet;
import io.github.moeadray.core.file.TextFile;
import io.github.moeadray.core.file.front.FrontBuilder.Sets;
import io.github.moeadray.core.pareto.front.Axes;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a result file of MOEA Framework. Comments at its top count the variables, objectives and
 * constraints, and a line that starts with # ends a set of rows. The rules are those of its
 * ResultFileReader in version 5.
 */
final class MoeaResultFile {
  private static final Pattern PROPERTY =
      Pattern.compile("#\\s*+(?:NumberOf)?([\\w.]++)\\s*+=(.*)");

  private MoeaResultFile() {}

  /** Returns the objectives; empty if the file is of another kind. */
  static Optional<List<Front>> read(TextFile file, Sets sets) {
    Map<String, String> header = header(file);
    int objectives = count(header, "Objectives");
    if (objectives == 0) {
      return Optional.empty();
    }
    List<Goal> goals = IntStream.rangeClosed(1, objectives).mapToObj(j -> goal(header, j)).toList();
    Sheet sheet = Sheet.ofNumbers(file);
    var axes = new Axes(Axes.unnamed(objectives).names(), goals);
    var points = new FrontBuilder(sheet, axes, sets == Sets.ONE ? sets : Sets.AS_TOLD);
    BitSet ends = sets == Sets.ONE ? new BitSet() : endsOfSets(file);
    int end = ends.nextSetBit(0);
    int variables = count(header, "Variables");
    int outputs = objectives + count(header, "Constraints");
    int width = 0;
    for (Row row : sheet) {
      if (width == 0) {
        // The writer can leave the variables out, and the reference fronts lack the constraints
        // too.
        boolean partial = row.width() == outputs || row.width() == objectives;
        width = partial ? row.width() : variables + outputs;
      }
      if (row.width() != width) {
        throw file.error(
            row.line(),
            "the row has %s cells where %s are due; correct the row or the counts at the top"
                .formatted(row.width(), width));
      }
      for (; end >= 0 && end < row.line(); end = ends.nextSetBit(end + 1)) {
        points.endSet();
      }
      int first = Math.max(0, width - outputs);
      points.add(row, IntStream.range(first, first + objectives).toArray());
    }
    for (; end >= 0; end = ends.nextSetBit(end + 1)) {
      points.endSet();
    }
    return Optional.of(points.toFronts());
  }

  private static Map<String, String> header(TextFile file) {
    Map<String, String> header = new HashMap<>();
    file.topComments()
        .map(PROPERTY::matcher)
        .filter(Matcher::matches)
        .forEach(property -> header.put(property.group(1), property.group(2).strip()));
    return header;
  }

  private static Goal goal(Map<String, String> header, int objective) {
    String definition = header.getOrDefault("Objective." + objective + ".Definition", "");
    return definition.matches("([\\w.]*\\.)?Maximize\\b.*") ? Goal.MAXIMIZE : Goal.MINIMIZE;
  }

  private static int count(Map<String, String> header, String key) {
    String value = header.getOrDefault(key, "");
    return value.matches("\\d{1,6}") ? Integer.parseInt(value) : 0;
  }

  /**
   * Returns the lines that end a set. A set without points still has a line that starts with //.
   */
  private static BitSet endsOfSets(TextFile file) {
    var ends = new BitSet();
    boolean begun = false;
    Iterator<String> lines = file.text().lines().map(String::strip).iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (line.startsWith("#")) {
        ends.set(number, begun);
        begun = false;
      } else {
        begun |= !line.isEmpty();
      }
    }
    return ends;
  }
}
