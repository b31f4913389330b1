package io.github.moeadray.core;

import com.google.common.collect.Iterables;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.result.reuse.Reuse;
import io.github.moeadray.core.result.reuse.ReuseBuilder;
import io.github.moeadray.core.run.journal.JournalLog;
import io.github.moeadray.core.support.check.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens what the builder is given to reuse. */
final class ReuseSources {
  final ReuseBuilder values;
  private final List<Path> journals = new ArrayList<>();

  ReuseSources(DefinedProblem problem) {
    values = new ReuseBuilder(problem);
  }

  void addFile(Path file) {
    if (JournalLog.isJournal(file)) {
      values.addSolutions("The journal " + file, JournalLog.read(file));
      journals.add(file);
    } else {
      values.addCsv(file);
    }
  }

  void addSolutions(Collection<? extends Solution> solutions) {
    values.addSolutions("A solution to reuse", solutions);
  }

  void addResult(Result result) {
    Set<Solution> later = new LinkedHashSet<>();
    if (result.log().isPartial()) {
      later.addAll(result.archive());
      result.leastViolating().ifPresent(later::add);
      Iterables.concat(result.reused(), result.log()).forEach(later::remove);
    }
    values.addSolutions(
        "The result to reuse", Iterables.concat(result.reused(), result.log(), later));
  }

  /** Refuses the run's own journal, which would hold more on each resume and so never replay. */
  Reuse build(@Nullable Path ownJournal) {
    if (ownJournal != null && journals.stream().anyMatch(other -> isSame(other, ownJournal))) {
      throw Checks.refusal(
          "journal",
          ownJournal,
          "that file is also given to reuse(), so use a new path for this run");
    }
    return values.build();
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      // A journal that is yet to be begun is no file that was read.
      return false;
    }
  }
}
