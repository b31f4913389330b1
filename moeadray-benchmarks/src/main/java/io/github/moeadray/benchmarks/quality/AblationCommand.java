package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.math.Stats;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.benchmarks.problem.BbobBiobj;
import io.github.moeadray.benchmarks.problem.PassFail;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.cases.UserProblem;
import io.github.moeadray.cases.UserProblems;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures what each part of the default gains, on each problem where it is at work. */
@Command(name = "ablation", description = "What each part of the default gains, paired by seed.")
public final class AblationCommand extends Report {
  private static final double THOUSANDTHS = 1000;
  private static final int BBOB_VARIABLES = 10;
  private static final int BBOB_EVALUATIONS = 10_000;

  @Mixin final Selection selection = new Selection();
  @Mixin final Seeds seeds = new Seeds(10);

  @Option(
      names = "--problems",
      split = ",",
      paramLabel = "NAME",
      description = "Users' problems, beside or in place of --rows.")
  List<String> problems = List.of();

  @Option(
      names = "--bbob",
      split = ",",
      paramLabel = "N",
      description = "Functions of bbob-biobj, with 10 variables.")
  List<Integer> functions = List.of();

  @Option(names = "--instance", description = "The instance of users' problems and of bbob-biobj.")
  int instance = 1;

  @Option(names = "--declared", description = "Declare the structure of users' problems.")
  boolean declared;

  @Option(names = "--pass-fail", description = "Let the constraints of rows say only yes or no.")
  boolean passFail;

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "NAME",
      description = "Which to leave out, one at a time; all if unset.")
  List<String> parts = List.of();

  @Option(names = "--evaluations", description = "A budget in place of each problem's own.")
  @Nullable Integer budget;

  private record Task(
      String name, LongFunction<Optimizer.Builder> builder, ToDoubleFunction<Result> score) {}

  private record Run(double score, long evaluations, Map<String, Long> uses) {}

  @Override
  protected void print(PrintWriter out) {
    List<Task> tasks = tasks();
    out.println("The default's score less that without a part, +/- one standard error; " + seeds);
    Table table =
        new Table(
            out,
            20,
            "Part",
            "Problem",
            "Default's score",
            "% of evaluations",
            "Gain, in thousandths");
    Set<String> idle = new LinkedHashSet<>(parts);
    Set<String> met = new LinkedHashSet<>();
    for (Task task : tasks) {
      List<Run> whole = run(task, null);
      Map<String, Long> uses = new LinkedHashMap<>();
      whole.forEach(run -> run.uses().forEach((part, count) -> uses.merge(part, count, Long::sum)));
      if (parts.isEmpty()) {
        uses.keySet().stream().filter(part -> !met.contains(part)).forEach(idle::add);
      }
      met.addAll(uses.keySet());
      double evaluations = (double) whole.stream().mapToLong(Run::evaluations).sum();
      uses.forEach(
          (part, count) -> {
            if (count != 0 && (parts.isEmpty() || parts.contains(part))) {
              idle.remove(part);
              table.add(
                  part,
                  task.name(),
                  fixed(Stats.meanOf(scores(whole)), 4),
                  count < 0 ? "" : fixed(100.0 * count / evaluations, 1),
                  Difference.between(scores(whole), scores(run(task, part)))
                      .times(THOUSANDTHS)
                      .format(2));
            }
          });
    }
    if (!met.containsAll(parts)) {
      throw new IllegalArgumentException(
          "--parts is " + parts + ", but these problems have only the parts " + met);
    }
    if (!idle.isEmpty()) {
      out.println("\nNot measured, since they made no candidate on these problems: " + idle);
    }
  }

  private List<Task> tasks() {
    if (passFail && !problems.isEmpty()) {
      throw new IllegalArgumentException(
          "--pass-fail takes only --rows; drop --problems " + problems);
    }
    List<Task> tasks = new ArrayList<>();
    for (Row row : selection.rows()) {
      tasks.add(
          new Task(
              row.name(),
              seed ->
                  Ours.builder(
                      passFail ? PassFail.of(row.subject().ours()) : row.subject().ours(),
                      row,
                      seed),
              result -> Score.of(row, Ours.answer(row, result))));
    }
    for (String name : problems) {
      UserProblem written = UserProblems.of(name, instance);
      UserProblem problem = declared ? written.declared() : written;
      tasks.add(
          new Task(
              name,
              seed -> problem.optimizer().seed(seed),
              result -> problem.share(result.archive())));
    }
    for (int function : functions) {
      double best = new BbobScore().bestKnown(function, BBOB_VARIABLES, instance);
      tasks.add(
          new Task(
              "bbob f" + function,
              seed ->
                  Optimizer.builder(BbobBiobj.problem(function, BBOB_VARIABLES, instance))
                      .seed(seed)
                      .termination(Termination.evaluations(BBOB_EVALUATIONS)),
              result -> BbobScore.of(Ours.points(result.archive()), best)));
    }
    if (tasks.isEmpty()) {
      throw new IllegalArgumentException(
          "no problem is named; give --rows, such as ZDT1, or --problems, such as battery");
    }
    return tasks;
  }

  private List<Run> run(Task task, @Nullable String without) {
    return seeds.each(
        seed -> {
          var assembly = new Assembly(without);
          Optimizer.Builder builder = task.builder().apply(seed);
          if (budget != null) {
            builder.termination(Termination.evaluations(budget));
          }
          Result result = assembly.applyTo(builder.build()).run();
          return new Run(task.score().applyAsDouble(result), result.evaluations(), assembly.uses());
        });
  }

  private static List<Double> scores(List<Run> runs) {
    return runs.stream().map(Run::score).toList();
  }
}
