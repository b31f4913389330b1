package io.github.moeadray.core.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A design here is one number, which names its routine by the tens and its place by the ones. */
class RoutinesTest {
  private static final Space LINE = new Space(new long[] {0}, new int[0]);

  private final List<String> events = new ArrayList<>();
  private int slots;
  private int begun;
  private int most = 100;

  private Routines routines(Supplier<Step> beginnings) {
    return new Routines(beginnings, () -> most);
  }

  private Step chain(int design, int length) {
    return length == 0
        ? Step.END
        : Step.evaluate(trial -> trial.position[0] = design, t -> chain(design + 1, length - 1));
  }

  private Step sideBySide(int first, int count, Supplier<Step> next) {
    return new Step(
        count,
        (trial, i) -> trial.position[0] = first + i,
        (trial, i) -> events.add(i + " is " + (int) trial.position[0]),
        next);
  }

  /** Asks until it has no candidate, or has given so many. */
  private List<Trial> ask(Routines routines, int count) {
    List<Trial> asked = new ArrayList<>();
    while (asked.size() < count) {
      var trial = new Trial(LINE, 1, slots++);
      if (routines.ask(List.of(trial)) == 0) {
        break;
      }
      asked.add(trial);
    }
    return asked;
  }

  private static List<Integer> designs(List<Trial> trials) {
    return trials.stream().map(trial -> (int) trial.position[0]).toList();
  }

  @Test
  void oneWorkerGetsOneRoutineAfterAnother() {
    Routines routines = routines(() -> chain(10 * ++begun, 3));
    List<Trial> all = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      List<Trial> one = ask(routines, 1);
      all.addAll(one);
      routines.tell(one);
    }
    assertThat(designs(all)).containsExactly(10, 11, 12, 20, 21);
  }

  @Test
  void moreWorkersBeginMoreRoutinesAndTheOldestIsServedFirst() {
    Routines routines = routines(() -> chain(10 * ++begun, 3));
    List<Trial> first = ask(routines, 3);
    assertThat(designs(first)).containsExactly(10, 20, 30);
    routines.tell(List.of(first.get(2), first.get(0)));
    assertThat(designs(ask(routines, 3))).containsExactly(11, 31, 40);
  }

  @Test
  void theLimitIsReadAnewAndAnEndedRoutineFreesItsPlace() {
    most = 2;
    Routines routines = routines(() -> chain(10 * ++begun, 1));
    List<Trial> first = ask(routines, 9);
    assertThat(designs(first)).containsExactly(10, 20);
    routines.tell(first.subList(0, 1));
    assertThat(designs(ask(routines, 9))).containsExactly(30);
    most = 3;
    assertThat(designs(ask(routines, 9))).containsExactly(40);
  }

  @Test
  void aStepGoesOnOnlyOnceAllItsOutcomesAreReadInAnyOrder() {
    most = 1;
    Routines routines = routines(() -> sideBySide(10, 3, () -> chain(17, 1)));
    List<Trial> early = ask(routines, 2);
    routines.tell(List.of(early.get(1)));
    List<Trial> late = ask(routines, 9);
    assertThat(designs(late)).containsExactly(12);
    routines.tell(late);
    assertThat(ask(routines, 9)).isEmpty();
    routines.tell(List.of(early.get(0)));
    assertThat(events).containsExactly("1 is 11", "2 is 12", "0 is 10");
    assertThat(designs(ask(routines, 9))).containsExactly(17);
  }

  @Test
  void anOutcomeOfAnotherSearchIsIgnoredAlsoInASlotThatWasItsOwn() {
    Routines routines = routines(() -> sideBySide(10, 2, () -> Step.END));
    List<Trial> own = ask(routines, 1);
    routines.tell(List.of(new Trial(LINE, 1, 50), own.get(0)));
    routines.tell(own);
    assertThat(events).containsExactly("0 is 10");
  }

  @Test
  void theOutcomeAsTheEngineMovedItChoosesTheNextStep() {
    Routines routines =
        routines(() -> Step.evaluate(t -> t.position[0] = 10, t -> chain((int) t.position[0], 1)));
    List<Trial> first = ask(routines, 1);
    first.get(0).position[0] = 15;
    routines.tell(first);
    assertThat(designs(ask(routines, 1))).containsExactly(15);
  }

  @Test
  void withNothingToDoItPassesAndIsAskedAgainLater() {
    Routines routines = routines(() -> ++begun < 3 ? Step.then(() -> Step.END) : chain(10, 1));
    assertThat(ask(routines, 1)).isEmpty();
    assertThat(ask(routines, 1)).isEmpty();
    assertThat(designs(ask(routines, 1))).containsExactly(10);
  }

  @Test
  void aLongLoopWithoutEvaluationsKeepsNoStack() {
    assertThat(designs(ask(routines(() -> idle(200_000)), 1))).containsExactly(10);
  }

  private Step idle(int turns) {
    return turns == 0 ? chain(10, 1) : Step.then(() -> idle(turns - 1));
  }
}
