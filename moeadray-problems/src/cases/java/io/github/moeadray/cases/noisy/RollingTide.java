package io.github.moeadray.cases.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * RTEA (Fieldsend and Everson, 2015), written from its description: one new design, then one more
 * sample of the least sampled elite design. Choices cross uniformly, and an order only has a job
 * moved.
 */
final class RollingTide {
  private static final class Member {
    final double[] design;
    final double[] mean;
    final List<Member> guarded = new ArrayList<>();
    int count;
    double violation;

    Member(double[] design, int outputs) {
      this.design = design;
      mean = new double[outputs];
    }
  }

  private final Model model;
  private final List<Gene> genes;
  private final double[] limits;
  private final boolean isOrder;
  private final SplittableRandom random;
  private final List<Member> elite = new ArrayList<>();
  private int used;

  RollingTide(Model model, long seed) {
    this.model = model;
    genes = model.genes();
    limits = model.limits();
    isOrder = genes.get(0).kind() == Gene.Kind.PLACE;
    random = new SplittableRandom(seed);
  }

  /** Returns up to so many of the feasible elite. */
  List<Answer> run(int budget, int size) {
    while (used < Math.min(100, budget / 5)) {
      add(drawn());
    }
    while (used < budget) {
      if (used < 0.95 * budget) {
        add(child());
      }
      if (used < budget) {
        resample();
      }
    }
    List<Member> feasible = elite.stream().filter(member -> member.violation == 0).toList();
    return spread(feasible, size).stream()
        .map(m -> new Answer(m.design, m.mean, new double[0]))
        .toList();
  }

  private double[] drawn() {
    if (isOrder) {
      double[] keys = random.doubles(genes.size()).toArray();
      return IntStream.range(0, keys.length)
          .boxed()
          .sorted(Comparator.comparingDouble(i -> keys[i]))
          .mapToDouble(i -> i)
          .toArray();
    }
    return genes.stream()
        .mapToDouble(
            gene ->
                gene.kind() == Gene.Kind.REAL
                    ? random.nextDouble(gene.lower(), gene.upper())
                    : random.nextInt((int) gene.lower(), (int) gene.upper() + 1))
        .toArray();
  }

  private double[] child() {
    int first = random.nextInt(elite.size());
    double[] x = elite.get(first).design.clone();
    if (isOrder) {
      List<Double> order = new ArrayList<>(Arrays.stream(x).boxed().toList());
      order.add(random.nextInt(x.length), order.remove(random.nextInt(x.length)));
      return order.stream().mapToDouble(job -> job).toArray();
    }
    if (elite.size() > 1 && random.nextDouble() < 0.8) {
      cross(x, elite.get((first + 1 + random.nextInt(elite.size() - 1)) % elite.size()).design);
    }
    int i = random.nextInt(x.length);
    x[i] = mutated(genes.get(i), x[i]);
    return x;
  }

  private void cross(double[] x, double[] mate) {
    double side = random.nextBoolean() ? 1 : -1;
    for (int i = 0; i < x.length; i++) {
      Gene gene = genes.get(i);
      if (!random.nextBoolean()) {
        continue;
      }
      if (gene.kind() == Gene.Kind.SWITCH || gene.kind() == Gene.Kind.CHOICE) {
        x[i] = mate[i];
      } else {
        double u = random.nextDouble();
        double spread = Math.pow(u < 0.5 ? 2 * u : 0.5 / (1 - u), 1 / 21.0);
        double value = (x[i] + mate[i]) / 2 + side * spread * Math.abs(x[i] - mate[i]) / 2;
        x[i] = rounded(gene, Math.max(gene.lower(), Math.min(gene.upper(), value)));
      }
    }
  }

  private double mutated(Gene gene, double old) {
    if (gene.kind() == Gene.Kind.SWITCH) {
      return 1 - old;
    }
    if (gene.kind() == Gene.Kind.CHOICE) {
      return (old + 1 + random.nextInt((int) gene.upper())) % (gene.upper() + 1);
    }
    double value = old;
    while (value < gene.lower() || value > gene.upper() || value == old) {
      value = rounded(gene, old + 0.2 * (gene.upper() - gene.lower()) * random.nextGaussian());
    }
    return value;
  }

  private static double rounded(Gene gene, double value) {
    return gene.kind() == Gene.Kind.INTEGER ? Math.rint(value) : value;
  }

  private void add(double[] design) {
    if (elite.stream().noneMatch(member -> Arrays.equals(member.design, design))) {
      var member = new Member(design, model.objectives() + limits.length);
      sample(member);
      place(member);
    }
  }

  private void resample() {
    Member least = Collections.min(elite, Comparator.comparingInt(member -> member.count));
    elite.remove(least);
    sample(least);
    List<Member> freed = List.copyOf(least.guarded);
    least.guarded.clear();
    place(least);
    for (Member other : freed) {
      if (beats(least, other)) {
        least.guarded.add(other);
      } else {
        place(other);
      }
    }
  }

  private void sample(Member member) {
    used++;
    member.count++;
    double[] y = model.sample(member.design, random.nextLong());
    Arrays.setAll(member.mean, j -> member.mean[j] + (y[j] - member.mean[j]) / member.count);
    member.violation = 0;
    for (int c = 0; c < limits.length; c++) {
      member.violation += Math.max(0, member.mean[model.objectives() + c] - limits[c]);
    }
  }

  private void place(Member member) {
    int start = elite.isEmpty() ? 0 : random.nextInt(elite.size());
    for (int k = 0; k < elite.size(); k++) {
      Member other = elite.get((start + k) % elite.size());
      if (beats(other, member)) {
        other.guarded.add(member);
        return;
      }
    }
    elite.removeIf(other -> beats(member, other) && member.guarded.add(other));
    elite.add(member);
  }

  private boolean beats(Member a, Member b) {
    if (a.violation > 0 || b.violation > 0) {
      return a.violation < b.violation;
    }
    return IntStream.range(0, model.objectives()).allMatch(j -> a.mean[j] <= b.mean[j])
        && IntStream.range(0, model.objectives()).anyMatch(j -> a.mean[j] < b.mean[j]);
  }

  /** Picks up to so many members, each the farthest from those before it. */
  private List<Member> spread(List<Member> members, int size) {
    if (members.size() <= size) {
      return members;
    }
    double[] ranges = new double[model.objectives()];
    for (int j = 0; j < ranges.length; j++) {
      int objective = j;
      var values = members.stream().mapToDouble(m -> m.mean[objective]).summaryStatistics();
      ranges[j] = values.getMax() - values.getMin() + 1e-12;
    }
    Map<Member, Double> gaps = new LinkedHashMap<>();
    members.forEach(member -> gaps.put(member, Double.MAX_VALUE));
    List<Member> picks = new ArrayList<>();
    while (picks.size() < size) {
      Member pick =
          picks.isEmpty()
              ? Collections.min(members, Comparator.comparingDouble(member -> member.mean[0]))
              : Collections.max(gaps.entrySet(), Map.Entry.comparingByValue()).getKey();
      picks.add(pick);
      gaps.remove(pick);
      gaps.replaceAll(
          (member, gap) ->
              Math.min(
                  gap,
                  IntStream.range(0, ranges.length)
                      .mapToDouble(j -> Model.square((member.mean[j] - pick.mean[j]) / ranges[j]))
                      .sum()));
    }
    return picks;
  }
}
