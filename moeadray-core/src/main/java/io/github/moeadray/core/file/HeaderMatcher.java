package io.github.moeadray.core.file;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.github.moeadray.core.support.check.Checks;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the column of each name in a header. A heading may spell a name as {@link Vocabulary}
 * allows, or else as Optuna and R rewrite it. Variables and outputs are matched together, so that
 * the column of an output 'T' is no loose spelling of a variable 't'.
 */
public final class HeaderMatcher {
  /** The column of a name that has none. */
  public static final int MISSING = -1;

  private static final String OPTUNA_VARIABLE = "params_";
  private static final List<String> OPTUNA_OUTPUT = List.of("values_", "value_", "user_attrs_");
  private static final Pattern DOTTED_BY_R = Pattern.compile("[^\\p{L}\\p{N}._]");

  /** How a heading spells a name. Where several headings do, the earliest way counts. */
  private enum Spelling {
    IN_OPTUNA_TABLE,
    OWN,
    REWRITTEN
  }

  private final Set<String> variables;
  private final List<String> names;
  private final Vocabulary own;
  private final Vocabulary dotted;

  /** Takes the names to look for. The column of a variable is never one marked as an output. */
  public HeaderMatcher(List<String> variables, List<String> outputs) {
    this.variables = Set.copyOf(variables);
    names = Stream.concat(variables.stream(), outputs.stream()).distinct().toList();
    own = new Vocabulary(names);
    dotted = new Vocabulary(names.stream().map(HeaderMatcher::asInR).toList());
  }

  /** Returns the table below the row that has most of the wanted names, or refuses the file. */
  public Sheet sheetOf(TextFile file, Collection<String> wanted, String refusal) {
    Set<String> counted = Set.copyOf(wanted);
    return Sheet.withHeaderOrComment(
            file, row -> (int) match(row).keySet().stream().filter(counted::contains).count())
        .orElseThrow(() -> file.error(refusal));
  }

  /** Returns the column of each wanted name, refusing a header that lacks any. */
  public int[] require(Sheet sheet, List<String> wanted, String remedy) {
    int[] columns = find(sheet, wanted);
    List<String> missing =
        IntStream.range(0, columns.length)
            .filter(i -> columns[i] == MISSING)
            .mapToObj(wanted::get)
            .toList();
    if (!missing.isEmpty()) {
      Row header = sheet.header();
      // Another column's accent cannot be why a name without one is missing.
      if (!missing.stream().allMatch(CharMatcher.ascii()::matchesAllOf)) {
        header.cells().forEach(cell -> sheet.file().requireDecoded(header, cell));
      }
      throw sheet
          .file()
          .error(header.line(), "the header lacks " + Checks.listing(missing) + "; " + remedy);
    }
    return columns;
  }

  /** Returns the column of each wanted name or {@link #MISSING}, refusing a name that has two. */
  int[] find(Sheet sheet, List<String> wanted) {
    ListMultimap<String, Integer> found = match(sheet.header());
    int[] columns = new int[wanted.size()];
    for (int i = 0; i < columns.length; i++) {
      List<Integer> candidates = found.get(wanted.get(i));
      if (candidates.size() > 1) {
        throw sheet
            .file()
            .error(
                sheet.header().line(), "two columns are named '" + wanted.get(i) + "'; remove one");
      }
      columns[i] = candidates.isEmpty() ? MISSING : candidates.get(0);
    }
    return columns;
  }

  /** Returns the names that have a column. */
  Set<String> namesIn(Row header) {
    return match(header).keySet();
  }

  /** Returns the column with the states of Optuna's trials; {@link #MISSING} in other tables. */
  static int optunaStates(Row header) {
    return header.cells().stream().anyMatch(cell -> cell.startsWith(OPTUNA_VARIABLE))
        ? header.cells().indexOf("state")
        : MISSING;
  }

  private ListMultimap<String, Integer> match(Row header) {
    // Optuna's own columns, such as number and duration, may have the name of a variable.
    Spelling prefixed =
        optunaStates(header) == MISSING ? Spelling.REWRITTEN : Spelling.IN_OPTUNA_TABLE;
    var matches = new Matches();
    List<Heading> headings = Heading.of(header);
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      // Earlier releases knew no such role, and so wrote a variable named like this without a mark.
      String whole = heading.name() + " (tracked)";
      if (heading.role() == Heading.Role.TRACKED
          && variables.contains(whole)
          && !names.contains(heading.name())) {
        heading = new Heading(whole, Heading.Role.VARIABLE);
      }
      int index = own.indexOf(heading.name());
      if (index != Vocabulary.UNKNOWN) {
        matches.add(index, Spelling.OWN, heading, column);
      } else {
        matches.add(behindPrefix(heading.name().strip()), prefixed, heading, column);
        matches.add(dotted.indexOf(heading.name()), Spelling.REWRITTEN, heading, column);
      }
    }
    return matches.columns;
  }

  private int behindPrefix(String heading) {
    boolean variable = heading.startsWith(OPTUNA_VARIABLE);
    for (String prefix : variable ? List.of(OPTUNA_VARIABLE) : OPTUNA_OUTPUT) {
      if (heading.startsWith(prefix)) {
        int index = own.indexOf(heading.substring(prefix.length()));
        if (index != Vocabulary.UNKNOWN && variables.contains(names.get(index)) == variable) {
          return index;
        }
      }
    }
    return Vocabulary.UNKNOWN;
  }

  /** Returns a name as R's make.names spells it. */
  private static String asInR(String name) {
    String prefix = name.isEmpty() || Character.isLetter(name.codePointAt(0)) ? "" : "X";
    return prefix + DOTTED_BY_R.matcher(name).replaceAll(".");
  }

  /** The columns of each name that spell it in the best way so far. */
  private final class Matches {
    final ListMultimap<String, Integer> columns =
        MultimapBuilder.hashKeys().arrayListValues(1).build();
    private final Map<String, Spelling> best = new HashMap<>();

    void add(int index, Spelling spelling, Heading heading, int column) {
      if (index == Vocabulary.UNKNOWN) {
        return;
      }
      String name = names.get(index);
      int order = spelling.compareTo(best.getOrDefault(name, spelling));
      if (order > 0 || (variables.contains(name) && heading.role() != Heading.Role.VARIABLE)) {
        return;
      }
      if (order < 0) {
        columns.removeAll(name);
      }
      best.put(name, spelling);
      columns.put(name, column);
    }
  }
}
