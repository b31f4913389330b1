package io.github.moeadray.core.result;

import io.github.moeadray.Result;
import io.github.moeadray.core.result.log.EntryList;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The lines of a summary that say why evaluations failed, and what was reused. */
final class LogSummary {
  private static final int MOST_REASONS = 5;

  private LogSummary() {}

  static List<String> lines(Result result) {
    List<String> lines = new ArrayList<>();
    if (result.failures() > 0) {
      lines.add(
          "Failures by cause; log() has their designs:"
              + EntryList.describe(result.log().failuresByCause()));
    }
    Map<String, Long> reasons = result.notReused();
    if (!result.reused().isEmpty() || !reasons.isEmpty()) {
      lines.add(
          "Reused "
              + Texts.count(result.reused().size(), "evaluation")
              + (reasons.isEmpty() ? "." : passedOver(reasons)));
    }
    return lines;
  }

  private static String passedOver(Map<String, Long> reasons) {
    long count = reasons.values().stream().mapToLong(Long::longValue).sum();
    int hidden = reasons.size() - MOST_REASONS;
    return ", and passed over "
        + Texts.count(count)
        + ":"
        + reasons.entrySet().stream()
            .limit(MOST_REASONS)
            .map(reason -> "\n  " + Texts.count(reason.getValue()) + " x " + reason.getKey())
            .collect(Collectors.joining())
        + (hidden > 0 ? "\n  and " + Texts.count(hidden, "more reason") : "");
  }
}
