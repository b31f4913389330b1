package io.github.moeadray.core.search;

import static io.github.moeadray.core.search.ContractRun.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Algorithm;
import io.github.moeadray.core.BuiltSettings;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.search.population.PopulationParts;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every algorithm and every member of the portfolio to the contract of a search. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SearchContractTest {
  private int candidatesOfMember;

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmKeepsTheContract(Algorithm algorithm) {
    for (ContractCase example : ContractCase.all()) {
      ContractRun.check(example, builder -> builder.algorithm(algorithm), Searches::create);
    }
  }

  @Test
  void theSearchOfANoisyProblemKeepsTheContract() {
    for (ContractCase example : ContractCase.all()) {
      ContractRun.check(example, builder -> builder, ContractRun.NOISY);
    }
  }

  static Set<String> everyMemberKeepsTheContract() {
    return Searches.members(
            BuiltSettings.of(
                    ContractCase.all().get(0).problem(), b -> b.algorithm(Algorithm.SURROGATE))
                .search())
        .keySet();
  }

  @ParameterizedTest
  @MethodSource
  void everyMemberKeepsTheContract(String name) {
    Function<SearchContext, LeadSearch> alone =
        context -> {
          var factory = Searches.members(context.options()).get(name);
          return Searches.portfolio(
              context,
              PopulationParts.of(context.options()),
              Map.of(
                  name,
                  commons ->
                      factory.apply(name.equals("fresh-starts") ? aged(commons) : commons).stream()
                          .<PortfolioMember>map(Favoured::new)
                          .toList()));
        };
    for (ContractCase example : ContractCase.all()) {
      ContractRun.check(example, b -> b.algorithm(Algorithm.SURROGATE).batchSize(8), alone);
    }
    assertThat(candidatesOfMember).as("its candidates in all cases").isPositive();
  }

  /** Makes the run look long, for a member that waits for that. */
  private static Commons aged(Commons commons) {
    SearchContext young = commons.context();
    return new Commons(
        young.within(young.archive(), () -> young.evaluations().getAsLong() + 1_000_000),
        commons.frontier(),
        commons.linear(),
        commons.population(),
        commons.out());
  }

  /** Gets nearly every turn that it can use, where it might else get few. */
  private final class Favoured implements PortfolioMember {
    private final PortfolioMember member;

    Favoured(PortfolioMember member) {
      this.member = member;
    }

    @Override
    public double floor() {
      double floor = member.floor();
      require(floor >= 0 && floor <= 1, "The floor is no share");
      return Math.signum(floor);
    }

    @Override
    public int sampleSize(int wanted) {
      return member.sampleSize(wanted);
    }

    @Override
    public void start(Sample sample) {
      member.start(sample);
    }

    @Override
    public int ask(List<Trial> free) {
      int count = member.ask(free);
      require(count >= 0 && count <= free.size(), "It counts more candidates than it has trials");
      candidatesOfMember += count;
      return count;
    }

    @Override
    public void tell(List<Trial> outcomes) {
      member.tell(outcomes);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "keeps a trial, NaN",
    "changes a point, point was changed",
    "waits for nothing, none is out",
    "forgets the choices, none of its options"
  })
  void aBreachIsNoticed(String breach, String message) {
    var example = new ContractCase(ContractCase.Kind.MIXED, ContractCase.Landscape.SMOOTH);
    assertThatThrownBy(
            () -> ContractRun.check(example, b -> b, context -> new Rogue(context, breach)))
        .hasMessageContaining(message);
  }

  /** A random search with one fault. */
  private static final class Rogue implements LeadSearch {
    private final SearchContext context;
    private final String breach;
    private List<Point> points;
    private Trial lastTold;

    Rogue(SearchContext context, String breach) {
      this.context = context;
      this.breach = breach;
    }

    @Override
    public int sampleSize() {
      return 3;
    }

    @Override
    public void sample(Trial trial) {
      context.space().sample(trial, context.random());
    }

    @Override
    public void start(Sample sample) {
      points = sample.points();
    }

    @Override
    public int ask(List<Trial> free) {
      Trial trial = free.get(0);
      sample(trial);
      if (lastTold == null) {
        return 1;
      }
      switch (breach) {
        case "keeps a trial" -> trial.position[0] = lastTold.objectives[0];
        case "forgets the choices" -> trial.choices[0] = -1;
        default -> {}
      }
      return breach.equals("waits for nothing") ? 0 : 1;
    }

    @Override
    public void tell(List<Trial> outcomes) {
      lastTold = outcomes.get(0);
      if (breach.equals("changes a point")) {
        lastTold.get().position[0] += 1;
      }
    }

    @Override
    public List<Point> population() {
      return points;
    }

    @Override
    public long generations() {
      return 0;
    }
  }
}
