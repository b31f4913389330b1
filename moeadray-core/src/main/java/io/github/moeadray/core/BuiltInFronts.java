package io.github.moeadray.core;

import io.github.moeadray.Front;
import io.github.moeadray.core.file.front.FrontFile;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.pareto.front.PointSet;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.spi.Fronts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The factories behind the API. */
final class BuiltInFronts implements Fronts {
  @Override
  public Front of(double[][] points) {
    if (Checks.notNull("points", points).length == 0) {
      return PointSet.of(Axes.unnamed(0), List.of());
    }
    int count = Checks.notNull("Point 0", points[0]).length;
    Axes axes = Axes.unnamed(Axes.checkedCount("The number of objectives", count));
    for (int i = 0; i < points.length; i++) {
      axes.checked("Point " + i, points[i]);
    }
    return PointSet.of(axes, Arrays.asList(points));
  }

  @Override
  public Front read(Path file, String... columns) {
    return FrontFile.read(file, columns);
  }

  @Override
  public List<Front> readAll(Path file, String... columns) {
    return FrontFile.readAll(file, columns);
  }

  @Override
  public List<Front> normalize(Front... fronts) {
    Front scale =
        Arrays.stream(Checks.notNull("fronts", fronts)).reduce(of(new double[0][]), Front::union);
    return Arrays.stream(fronts).map(front -> front.normalizedBy(scale)).toList();
  }
}
