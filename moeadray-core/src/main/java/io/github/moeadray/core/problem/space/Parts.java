package io.github.moeadray.core.problem.space;

import io.github.moeadray.core.problem.kind.Condition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a space's variables hang together. A part is a plain variable or a whole structure, and goes
 * by the index of its first variable, counting the positions and then the choices. Immutable.
 */
final class Parts {
  private static final Condition[] NONE = {};

  final List<Block> blocks;

  /** Those of the blocks that are custom, in the order of a trial's customs. */
  final List<CustomBlock> customs;

  /** All parts, each after those that its conditions read. */
  final int[] all;

  /** The parts that have conditions, in the same order. */
  final int[] conditional;

  /** The choices that stand for integers, and whose neighbouring values are therefore alike. */
  final BitSet integerChoices;

  private final @Nullable Block[] blockOf;
  private final Condition[][] conditions;

  /** Takes for each variable its conditions on the choices, with those that these inherit. */
  Parts(List<Block> blocks, Condition[][] conditions, BitSet integerChoices) {
    this.integerChoices = integerChoices;
    this.blocks = blocks;
    customs =
        blocks.stream().filter(CustomBlock.class::isInstance).map(CustomBlock.class::cast).toList();
    this.conditions = conditions;
    blockOf = new Block[conditions.length];
    for (Block block : blocks) {
      Arrays.fill(blockOf, block.first, block.first + block.size, block);
    }
    all =
        IntStream.range(0, conditions.length)
            .filter(v -> partOf(v) == v)
            .boxed()
            .sorted(Comparator.comparingInt(v -> conditions[v].length))
            .mapToInt(Integer::intValue)
            .toArray();
    conditional = IntStream.of(all).filter(v -> conditions[v].length > 0).toArray();
  }

  static Parts plain(int variables) {
    var conditions = new Condition[variables][];
    Arrays.fill(conditions, NONE);
    return new Parts(List.of(), conditions, new BitSet());
  }

  @Nullable Block blockOf(int variable) {
    return blockOf[variable];
  }

  /** Returns the variables that have a condition, or that one reads. */
  BitSet tied(int dimensions) {
    var tied = new BitSet();
    for (int part : conditional) {
      tied.set(part, part + size(part));
      Arrays.stream(conditions[part]).forEach(c -> tied.set(dimensions + c.choice()));
    }
    return tied;
  }

  boolean isActive(int variable, int[] choices) {
    return Condition.allHold(conditions[variable], choices);
  }

  /** Returns how many variables a part has. */
  int size(int part) {
    Block block = blockOf[part];
    return block == null ? 1 : block.size;
  }

  private int partOf(int variable) {
    Block block = blockOf[variable];
    return block == null ? variable : block.first;
  }
}
