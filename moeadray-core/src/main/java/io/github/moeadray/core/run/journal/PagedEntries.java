package io.github.moeadray.core.run.journal;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Evaluation;
import java.io.IOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Entries that stay in their file, but for the page that was last used. */
final class PagedEntries extends AbstractList<EvaluationLog.Entry> {
  private final JournalBytes file;
  private final DefinedProblem problem;
  private final List<EntryPage> pages;
  private final int[] starts;
  private int loadedPage = -1;
  private List<Evaluation> loaded = List.of();

  PagedEntries(JournalBytes file, DefinedProblem problem, List<EntryPage> pages) {
    this.file = file;
    this.problem = problem;
    this.pages = List.copyOf(pages);
    starts = new int[pages.size() + 1];
    for (int i = 0; i < pages.size(); i++) {
      starts[i + 1] = starts[i] + pages.get(i).count();
    }
  }

  @Override
  public synchronized EvaluationLog.Entry get(int index) {
    int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
    int page = found >= 0 ? found : -found - 2;
    if (page != loadedPage) {
      try {
        loaded = pages.get(page).reload(file, problem);
      } catch (IOException e) {
        throw JournalLog.unreadable(file.path(), e);
      }
      loadedPage = page;
    }
    return EntryPage.entryOf(loaded.get(index - starts[page]));
  }

  @Override
  public int size() {
    return starts[pages.size()];
  }
}
