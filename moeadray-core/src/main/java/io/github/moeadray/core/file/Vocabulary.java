package io.github.moeadray.core.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a text among known ones: exactly, or else loosely if that leaves no doubt. */
final class Vocabulary {
  static final int UNKNOWN = -1;

  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();
  private final Map<Double, Integer> numeric = new HashMap<>();

  Vocabulary(List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      exact.merge(text, i, (first, second) -> UNKNOWN);
      folded.merge(CellText.fold(text), i, (first, second) -> UNKNOWN);
      Numeral numeral = Numeral.parse(text);
      if (numeral != null) {
        numeric.merge(numeral.value() + 0.0, i, (first, second) -> UNKNOWN);
      }
    }
  }

  int indexOf(String text) {
    Integer index = exact.getOrDefault(text, exact.get(text.strip()));
    return index != null ? index : folded.getOrDefault(CellText.fold(text), UNKNOWN);
  }

  int indexOf(double number) {
    return numeric.getOrDefault(number + 0.0, UNKNOWN);
  }
}
