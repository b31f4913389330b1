package io.github.moeadray.core.run.driver;

import io.github.moeadray.Candidate;
import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.support.check.Checks;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a round to a caller who evaluates it, and checks the answers. The owner guards it. */
record Answers(Round round, List<Problem.Output> outputs) {
  private record Waiting(long id, Variables variables) implements Candidate {
    @Override
    public String toString() {
      return "Candidate " + id + " " + variables;
    }
  }

  /** Returns the candidates that have no answer. */
  List<Candidate> waiting() {
    return IntStream.range(0, round.size())
        .filter(i -> !round.isAnswered(i))
        .<Candidate>mapToObj(i -> new Waiting(round.firstId() + i, round.design(i)))
        .toList();
  }

  void tell(long id, double[] values) {
    int index = indexOf(id);
    double[] all = round.design(index).allOutputs(Checks.notNull("outputs", values));
    if (all.length != outputs.size()) {
      List<String> names = outputs.stream().map(Problem.Output::name).toList();
      throw Checks.refusal(
          "The number of outputs for candidate " + id,
          values.length,
          "give " + names.size() + ", one for each of " + Checks.listing(names));
    }
    round.succeed(index, all);
  }

  void fail(long id, Throwable cause) {
    round.fail(indexOf(id), Checks.notNull("cause", cause));
  }

  /** Returns a waiting candidate's place in the round, and refuses any other id. */
  int indexOf(long id) {
    long first = round.firstId();
    if (id < 0 || id - first >= round.size()) {
      throw new IllegalArgumentException(
          "The candidate id "
              + id
              + " is unknown; the current batch has the ids "
              + first
              + " to "
              + (first + round.size() - 1));
    }
    if (id < first || round.isAnswered((int) (id - first))) {
      throw new IllegalArgumentException(
          "The candidate id "
              + id
              + " is already answered, or was withdrawn by a restart; answer each candidate once");
    }
    return (int) (id - first);
  }
}
