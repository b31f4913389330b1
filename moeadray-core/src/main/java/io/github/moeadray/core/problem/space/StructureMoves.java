package io.github.moeadray.core.problem.space;

import io.github.moeadray.core.problem.kind.ItemList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * The moves that a space's structures and custom types bring along, for a search that knows none of
 * their kinds.
 */
public final class StructureMoves {
  private final Space space;
  private final Map<String, List<Target>> byName = new LinkedHashMap<>();

  private record Target(Block block, Block.Move move) {}

  /** Collects the moves. Like structures share theirs, so that there are never many. */
  public StructureMoves(Space space) {
    this.space = space;
    for (Block block : space.parts.blocks) {
      block.named.forEach(
          (name, move) ->
              byName
                  .computeIfAbsent(name, unused -> new ArrayList<>())
                  .add(new Target(block, move)));
    }
  }

  /** The mutations of one structure, or its crossovers. */
  public static final class Repertoire {
    private final Parts parts;
    private final Block block;
    private final List<Block.Move> moves;

    private Repertoire(Parts parts, Block block, List<Block.Move> moves) {
      this.parts = parts;
      this.block = block;
      this.moves = moves;
    }

    /** Returns the number of moves; at least one. */
    public int size() {
      return moves.size();
    }

    /** Returns whether the structure is active in a design with these choices. */
    public boolean isActive(int[] choices) {
      return parts.isActive(block.first, choices);
    }

    /** Applies the move of that index to the structure. The trial may stay as it is. */
    public void apply(int move, Trial trial, Point mate, RandomGenerator random) {
      moves.get(move).apply(trial, mate, random);
    }
  }

  /** Returns a space's permutations and subsets in order, by the index of their first variable. */
  public static Map<Integer, ItemList> itemLists(Space space) {
    Map<Integer, ItemList> lists = new LinkedHashMap<>();
    for (Block block : space.parts.blocks) {
      if (block instanceof StructureBlock held && held.structure instanceof ItemList list) {
        lists.put(block.first, list);
      }
    }
    return lists;
  }

  /** Returns each structure's crossovers, or else its mutations. */
  public List<Repertoire> repertoires(boolean crossovers) {
    return space.parts.blocks.stream()
        .map(
            block ->
                new Repertoire(space.parts, block, crossovers ? block.crossovers : block.mutations))
        .toList();
  }

  /** Returns the names of the moves; none if the space has no structure. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Applies a move to one of the active structures that have it. The trial may stay as it is. */
  public void apply(String name, Trial trial, Point mate, RandomGenerator random) {
    List<Target> targets = byName.getOrDefault(name, List.of());
    int start = random.nextInt(targets.size());
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get((start + k) % targets.size());
      if (space.parts.isActive(target.block.first, trial.choices)) {
        target.move.apply(trial, mate, random);
        return;
      }
    }
  }

  /** Crosses each structure with the mate's, where both are active, by any of its crossovers. */
  public void cross(Trial child, Point mate, RandomGenerator random) {
    for (Block block : space.parts.blocks) {
      if (space.parts.isActive(block.first, child.choices)
          && space.parts.isActive(block.first, mate.choices)) {
        block.crossovers.get(random.nextInt(block.crossovers.size())).apply(child, mate, random);
      }
    }
  }

  /** Mutates each structure as often as one of its variables would be, at one chance in so many. */
  public void mutate(Trial child, int oneIn, RandomGenerator random) {
    for (Block block : space.parts.blocks) {
      if (random.nextInt(oneIn) < block.size) {
        block.mutate(child, random);
      }
    }
  }
}
