package upgrade;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.Front;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.StopReason;
import io.github.moeadray.Variables;
import java.nio.file.Path;
import java.time.Duration;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** An application's own versions of the interfaces, with exactly the methods of release 0.1.0. */
final class StandIns {
  private StandIns() {}

  record OwnVariables(Variables inner) implements Variables {
    @Override
    public int size() {
      return inner.size();
    }

    @Override
    public double real(String name) {
      return inner.real(name);
    }

    @Override
    public double real(int index) {
      return inner.real(index);
    }

    @Override
    public int integer(String name) {
      return inner.integer(name);
    }

    @Override
    public int integer(int index) {
      return inner.integer(index);
    }

    @Override
    public boolean bool(String name) {
      return inner.bool(name);
    }

    @Override
    public boolean bool(int index) {
      return inner.bool(index);
    }

    @Override
    public <T> T choice(String name, Class<T> type) {
      return inner.choice(name, type);
    }

    @Override
    public <T> T choice(int index, Class<T> type) {
      return inner.choice(index, type);
    }

    @Override
    public double[] reals(String name) {
      return inner.reals(name);
    }

    @Override
    public int[] integers(String name) {
      return inner.integers(name);
    }

    @Override
    public boolean[] bools(String name) {
      return inner.bools(name);
    }

    @Override
    public <T> List<T> choices(String name, Class<T> type) {
      return inner.choices(name, type);
    }

    @Override
    public double[] toArray() {
      return inner.toArray();
    }
  }

  record OwnSolution(Solution inner) implements Solution {
    @Override
    public Variables variables() {
      return new OwnVariables(inner.variables());
    }

    @Override
    public Problem problem() {
      return inner.problem();
    }

    @Override
    public double[] objectives() {
      return inner.objectives();
    }

    @Override
    public double[] outputs() {
      return inner.outputs();
    }

    @Override
    public double value(String name) {
      return inner.value(name);
    }

    @Override
    public boolean feasible() {
      return inner.feasible();
    }
  }

  static final class OwnSolutions extends AbstractList<Solution> implements Solutions {
    private final Solutions inner;

    OwnSolutions(Solutions inner) {
      this.inner = inner;
    }

    @Override
    public Solution get(int index) {
      return new OwnSolution(inner.get(index));
    }

    @Override
    public int size() {
      return inner.size();
    }

    @Override
    public Optional<Solution> knee() {
      return inner.knee();
    }

    @Override
    public Optional<Solution> best(String objective) {
      return inner.best(objective);
    }

    @Override
    public Optional<Solution> best(Map<String, ? extends Number> weights) {
      return inner.best(weights);
    }

    @Override
    public Solutions atMost(String name, double limit) {
      return inner.atMost(name, limit);
    }

    @Override
    public Solutions atLeast(String name, double limit) {
      return inner.atLeast(name, limit);
    }

    @Override
    public Solutions filter(Predicate<? super Solution> condition) {
      return inner.filter(condition);
    }

    @Override
    public Solutions spread(int size) {
      return inner.spread(size);
    }

    @Override
    public Front toFront() {
      return inner.toFront();
    }

    @Override
    public void writeCsv(Path file) {
      inner.writeCsv(file);
    }
  }

  record OwnResult(Result inner) implements Result {
    @Override
    public Solutions front() {
      return new OwnSolutions(inner.front());
    }

    @Override
    public Problem problem() {
      return inner.problem();
    }

    @Override
    public long evaluations() {
      return inner.evaluations();
    }

    @Override
    public long failures() {
      return inner.failures();
    }

    @Override
    public long replayedEvaluations() {
      return inner.replayedEvaluations();
    }

    @Override
    public long generations() {
      return inner.generations();
    }

    @Override
    public Duration elapsed() {
      return inner.elapsed();
    }

    @Override
    public OptionalDouble fractionDone() {
      return inner.fractionDone();
    }

    @Override
    public Solutions archive() {
      return inner.archive();
    }

    @Override
    public int archiveSize() {
      return inner.archiveSize();
    }

    @Override
    public boolean foundFeasible() {
      return inner.foundFeasible();
    }

    @Override
    public Optional<Solution> leastViolating() {
      return inner.leastViolating();
    }

    @Override
    public OptionalDouble bestValue(String objective) {
      return inner.bestValue(objective);
    }

    @Override
    public Solutions population() {
      return inner.population();
    }

    @Override
    public StopReason stopReason() {
      return inner.stopReason();
    }

    @Override
    public long seed() {
      return inner.seed();
    }

    @Override
    public Map<String, String> settings() {
      return inner.settings();
    }

    @Override
    public boolean replayDiverged() {
      return inner.replayDiverged();
    }

    @Override
    public void writeCsv(Path file) {
      inner.writeCsv(file);
    }

    @Override
    public void writeJson(Path file) {
      inner.writeJson(file);
    }

    @Override
    public void writeHtml(Path file) {
      inner.writeHtml(file);
    }
  }

  record OwnAskTell(AskTell inner) implements AskTell {
    @Override
    public List<Candidate> ask() {
      return inner.ask();
    }

    @Override
    public void tell(long id, double... outputs) {
      inner.tell(id, outputs);
    }

    @Override
    public void fail(long id, Throwable cause) {
      inner.fail(id, cause);
    }

    @Override
    public boolean isDone() {
      return inner.isDone();
    }

    @Override
    public Result result() {
      return inner.result();
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
