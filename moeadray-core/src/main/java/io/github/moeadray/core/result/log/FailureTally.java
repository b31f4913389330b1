package io.github.moeadray.core.result.log;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.EvaluationLog.Entry;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.text.CauseText;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Counts failures by cause, in bounded memory.
 *
 * <p>Messages that differ only in numbers may be one cause ("diverged at step 412") or several
 * ("exit 1", "exit 139"). Their variety tells: a few spellings of one pattern stay apart, and many
 * become one group.
 */
public final class FailureTally {
  private static final int MOST_SPELLINGS = 4;
  private static final int MOST_PATTERNS = 100;
  private static final String OTHER_CAUSES = "other causes";

  private record Group(String cause, long count, Entry first)
      implements EvaluationLog.FailureGroup {
    Group plus(Group other, String shared) {
      return new Group(
          shared, count + other.count, first.id() <= other.first.id() ? first : other.first);
    }

    @Override
    public String toString() {
      return Texts.count(count) + " x " + Printable.of(cause);
    }
  }

  private final Map<String, Group> byHeadline = new HashMap<>();
  private final Map<String, List<String>> spellings = new HashMap<>();
  private final Map<String, Group> byPattern = new HashMap<>();
  private @Nullable Group others;

  /** Counts an entry if it failed. */
  public void add(Entry entry) {
    entry.failure().ifPresent(cause -> add(new Group(CauseText.headline(cause), 1, entry)));
  }

  private void add(Group one) {
    if (byHeadline.computeIfPresent(one.cause, (cause, known) -> known.plus(one, cause)) != null) {
      return;
    }
    String pattern = CauseText.pattern(one.cause);
    BinaryOperator<Group> merge = (a, b) -> a.plus(b, CauseText.shared(a.cause, b.cause));
    if (byPattern.computeIfPresent(pattern, (key, known) -> merge.apply(known, one)) != null) {
      return;
    }
    if (!spellings.containsKey(pattern) && spellings.size() >= MOST_PATTERNS) {
      others =
          others == null ? new Group(OTHER_CAUSES, 1, one.first) : others.plus(one, OTHER_CAUSES);
      return;
    }
    List<String> known = spellings.computeIfAbsent(pattern, key -> new ArrayList<>());
    known.add(one.cause);
    byHeadline.put(one.cause, one);
    if (known.size() > MOST_SPELLINGS) {
      byPattern.put(pattern, known.stream().map(byHeadline::remove).reduce(merge).orElseThrow());
    }
  }

  /** Returns a tally that goes on from this one by itself. */
  public FailureTally copy() {
    var copy = new FailureTally();
    copy.byHeadline.putAll(byHeadline);
    spellings.forEach((pattern, known) -> copy.spellings.put(pattern, new ArrayList<>(known)));
    copy.byPattern.putAll(byPattern);
    copy.others = others;
    return copy;
  }

  /** Returns the groups so far, the largest first. */
  public List<EvaluationLog.FailureGroup> groups() {
    List<Group> all = new ArrayList<>(byHeadline.values());
    all.addAll(byPattern.values());
    if (others != null) {
      all.add(others);
    }
    all.sort(
        Comparator.comparingLong(Group::count).reversed().thenComparingLong(g -> g.first.id()));
    return List.copyOf(all);
  }
}
