package io.github.moeadray.core.file.front;

import io.github.moeadray.Front;
import io.github.moeadray.core.file.Row;
import io.github.moeadray.core.file.Sheet;
import io.github.moeadray.core.file.ValueBudget;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.pareto.front.PointSet;
import java.util.ArrayList;
import java.util.List;

/** Gathers a file's points into fronts, within the limits of size. */
final class FrontBuilder {
  /** Which sets of points a file may have. */
  enum Sets {
    /** One; a plain mark of another is refused. */
    ONE,
    /** Any number, parted by any gap between rows. */
    AT_GAPS,
    /** Any number, each ended by {@link #endSet}. */
    AS_TOLD
  }

  /** A front takes far more memory than its points do if they are few. */
  private static final int MOST_SETS = 100_000;

  private final Sheet sheet;
  private final Axes axes;
  private final Sets sets;
  private final ValueBudget budget;
  private final List<Front> fronts = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();

  FrontBuilder(Sheet sheet, Axes axes, Sets sets) {
    Axes.checkedCount(sheet.file().path() + ": the number of objectives", axes.count());
    this.sheet = sheet;
    this.axes = axes;
    this.sets = sets;
    budget = new ValueBudget(sheet.file(), axes.count());
  }

  void add(Row row, int[] columns) {
    if (!points.isEmpty() && sets == Sets.ONE && row.gap() == Row.Gap.NEW_SET) {
      throw sheet
          .file()
          .error(row.line(), "a second set of points begins; use Front.readAll(), or keep one set");
    }
    if (!points.isEmpty() && sets == Sets.AT_GAPS && row.gap() != Row.Gap.NONE) {
      endSet();
    }
    budget.spend(row);
    double[] point = new double[columns.length];
    for (int j = 0; j < point.length; j++) {
      point[j] = sheet.number(row, columns[j]);
    }
    points.add(axes.flip(point));
  }

  /** Makes a front of the points since the last one, even if there are none. */
  void endSet() {
    if (fronts.size() == MOST_SETS) {
      throw sheet.file().error("there are more than " + MOST_SETS + " sets; split the file");
    }
    fronts.add(PointSet.ofMinimized(axes, points));
    points.clear();
  }

  /** Returns at least one front. */
  List<Front> toFronts() {
    if (!points.isEmpty() || fronts.isEmpty()) {
      endSet();
    }
    return List.copyOf(fronts);
  }
}
