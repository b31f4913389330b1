package io.github.moeadray.core.problem.space;

import io.github.moeadray.core.problem.Design;
import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A point's design, decoded when it is read and kept while memory lasts. With thousands of
 * variables, decoding a whole archive would need as much heap again as the run did.
 */
final class SoftDesign implements Supplier<Design> {
  private final Encoding encoding;
  private final Point point;
  private volatile @Nullable SoftReference<Design> decoded;

  SoftDesign(Encoding encoding, Point point) {
    this.encoding = encoding;
    this.point = point;
  }

  @Override
  public Design get() {
    SoftReference<Design> known = decoded;
    Design design = known == null ? null : known.get();
    if (design == null) {
      design = encoding.designOf(point);
      decoded = new SoftReference<>(design);
    }
    return design;
  }
}
