package io.github.moeadray.core.cases;

import static io.github.moeadray.core.cases.Cases.assertRefused;
import static io.github.moeadray.core.cases.Cases.errorOf;
import static io.github.moeadray.core.cases.Cases.optimizer;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.CustomType;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Variables;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Variables of the user's own type, in a run. */
class CustomCasesTest {
  private static final String TARGET = "badcab";

  @TempDir Path folder;

  private static Word word(Variables x) {
    return x.custom("word", Word.class);
  }

  private static Problem spelling(CustomType<Word> type) {
    return Problem.builder("spelling")
        .custom("word", type)
        .maximize("hits", x -> word(x).hits(TARGET))
        .minimize("length", x -> word(x).letters().length())
        .build();
  }

  private static Problem mixed() {
    return Problem.builder("mixed")
        .custom("word", Word.type())
        .real("x", 0, 1)
        .permutation("order", 3)
        .subset("open", 2, 0, 2)
        .custom("spare", Word.bare().mutation("edit", Word::edit))
        .onlyWhen("spare", "open[1]", true)
        .maximize(
            "hits",
            x -> word(x).hits(TARGET) + x.custom("spare", Word.class).hits("dd") + x.real("x"))
        .minimize("cost", x -> word(x).letters().length() + x.real("x") + x.permutation("order")[0])
        .atMost("cs", 1, x -> (double) word(x).letters().chars().filter(c -> c == 'c').count())
        .precheck("cs")
        .build();
  }

  private static Problem ofTexts(CustomType<String> type) {
    return Problem.builder("texts").custom("text", type).minimize("f", x -> 0).build();
  }

  private static CustomType<String> texts() {
    return CustomType.of(String.class, random -> "a", text -> text, text -> text);
  }

  @EveryAlgorithm
  void theFrontIsFoundWithoutARepeat(Algorithm algorithm) {
    Result result =
        optimizer(spelling(Word.type()), algorithm, 1500).populationSize(20).build().run();
    assertThat(result.log()).hasSize(1500).map(Solution::variables).doesNotHaveDuplicates();
    assertThat(result.front())
        .map(s -> word(s.variables()).letters())
        .contains("", "b", "ba", "bad", "badc");
  }

  @EveryAlgorithm
  void itMixesWithOtherKindsAndResumes(Algorithm algorithm) {
    Problem problem = mixed();
    Result whole = optimizer(problem, algorithm, 160).populationSize(20).build().run();
    assertThat(whole.log())
        .allMatch(s -> s.value("cs") <= 1 && s.equals(problem.evaluate(s.variables().toMap())))
        .map(s -> s.variables().toMap())
        .doesNotHaveDuplicates();
    assertThat(
            whole.log().stream()
                .filter(s -> !s.variables().isActive("spare"))
                .map(s -> s.variables().custom("spare", Word.class))
                .distinct())
        .hasSize(1);

    Path journal = folder.resolve("run.journal");
    try (AskTell run =
        optimizer(problem, algorithm, 160).populationSize(20).journal(journal).build().askTell()) {
      while (run.result().evaluations() < 70) {
        run.ask().forEach(c -> run.tell(c.id(), problem.evaluate(c.variables().toMap()).outputs()));
      }
    }
    Result resumed =
        optimizer(mixed(), algorithm, 160).populationSize(20).journal(journal).build().run();
    assertThat(resumed.replayedEvaluations()).isBetween(70L, 159L);
    assertThat(resumed.replayDiverged()).isFalse();
    assertThat(resumed.log()).isEqualTo(whole.log());
  }

  @Test
  void threadsAndAsynchronousRunsKeepThePromises() {
    Optimizer.Builder builder = optimizer(mixed(), Algorithm.ADAPTIVE, 300);
    EvaluationLog alone = builder.build().run().log();
    assertThat(builder.threads(3).build().run().log()).isEqualTo(alone);
    EvaluationLog log =
        builder.asynchronous().journal(folder.resolve("run.journal")).build().run().log();
    assertThat(log).hasSize(300).map(Solution::variables).doesNotHaveDuplicates();
    assertThat(builder.build().run().replayDiverged()).isFalse();
  }

  @Test
  void theDefaultLearnsWhichMovesPay() {
    int[] calls = new int[2];
    CustomType<Integer> numbers =
        CustomType.of(
                int.class,
                random -> 1_000_000 + random.nextInt(1000),
                String::valueOf,
                Integer::valueOf)
            .mutation(
                "harm", (n, random) -> count(calls, 0, n + 1_000_000 + random.nextInt(1_000_000)))
            .mutation("help", (n, random) -> count(calls, 1, n - 1 - random.nextInt(1000)));
    Problem problem =
        Problem.builder("down")
            .custom("n", numbers)
            .minimize("f", x -> x.custom("n", int.class))
            .build();
    optimizer(problem, Algorithm.ADAPTIVE, 3000).build().run();
    assertThat(calls[1]).isGreaterThan(4 * calls[0]);
  }

  private static int count(int[] calls, int move, int value) {
    calls[move]++;
    return value;
  }

  @EveryAlgorithm
  void aRunEndsWhenTheMovesFindNothingNew(Algorithm algorithm) {
    CustomType<String> upToSix =
        texts().mutation("grow", (text, random) -> text.length() < 6 ? text + "a" : text);
    Problem problem =
        Problem.builder("few")
            .custom("text", upToSix)
            .bool("on")
            .minimize("f", x -> x.custom("text", String.class).length())
            .build();
    Result result = optimizer(problem, algorithm, 1000).build().run();
    assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(result.log()).hasSize(12).map(Solution::variables).doesNotHaveDuplicates();
    assertThat(result.toString())
        .contains("found no new design", "the moves of 'text' gave no new design");
  }

  @Test
  void valuesThatOnlyACrossoverReachesAreFound() {
    CustomType<String> joined =
        texts()
            .mutation("none", (text, random) -> text)
            .crossover("join", (text, mate, random) -> text.length() < 5 ? text + "a" : text);
    assertThat(optimizer(ofTexts(joined), Algorithm.ADAPTIVE, 100).build().run().log()).hasSize(5);
  }

  @Test
  void functionsGetWhatTheTextSays() {
    CustomType<Double> rounded =
        CustomType.of(
                Double.class,
                RandomGenerator::nextDouble,
                value -> Long.toString(Math.round(10 * value)),
                text -> Long.parseLong(text) / 10.0)
            .mutation("redraw", (value, random) -> random.nextDouble());
    Problem problem =
        Problem.builder("lossy")
            .custom("v", rounded)
            .minimize("f", x -> x.custom("v", Double.class))
            .build();
    assertThat(optimizer(problem, Algorithm.ADAPTIVE, 100).build().run().log())
        .map(s -> s.value("f"))
        .containsExactlyInAnyOrder(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
  }

  @Test
  void aFaultyMoveEndsTheRunAndIsNamed() {
    assertEnds(
        texts().mutation("lose", (text, random) -> null),
        "mutation 'lose' of 'text' returned null on 'a'");
    assertEnds(
        texts().mutation("bloat", (text, random) -> "b".repeat(32_001)),
        "'bloat'",
        "32,001 characters",
        "32,000");
    assertEnds(texts().mutation("halve", (text, random) -> "\ud83d"), "'halve'", "surrogate");
    assertEnds(
        texts()
            .mutation("stay", (text, random) -> text)
            .crossover("cut", (text, mate, random) -> text.substring(5)),
        "crossover 'cut' of 'text' threw",
        "on 'a' and 'a'");
    assertEnds(
        CustomType.of(String.class, random -> "a", text -> text, String::strip)
            .mutation("pad", (text, random) -> text + " "),
        "'pad'",
        "'a ', which parses back to 'a'");
    assertEnds(
        CustomType.of(String.class, random -> "a", text -> text, text -> new Word(text).letters())
            .mutation("stray", (text, random) -> "z"),
        "'stray'",
        "'z'",
        "no word");
    CustomType<StringBuilder> mutable =
        CustomType.of(
                StringBuilder.class,
                random -> new StringBuilder("a"),
                Object::toString,
                StringBuilder::new)
            .mutation("append", (text, random) -> text.append('b'));
    assertEnds(mutable, "'append'", "in place", "copy");
  }

  private static void assertEnds(CustomType<?> type, String... parts) {
    Problem problem = Problem.builder("faulty").custom("text", type).minimize("f", x -> 0).build();
    assertThat(errorOf(optimizer(problem, Algorithm.ADAPTIVE, 500).onFailure(FailurePolicy.skip())))
        .hasMessageContainingAll(parts);
  }

  @Test
  void mistakesNameTheRemedy() {
    Problem.Builder builder = Problem.builder("bad");
    assertRefused(() -> builder.custom("word", Word.bare()), "'word' has no mutation");
    assertRefused(() -> Word.type().mutation("splice", Word::edit), "'splice' is used twice");
    assertRefused(
        () ->
            ofTexts(
                CustomType.of(String.class, random -> null, text -> text, text -> text)
                    .mutation("m", (text, random) -> text)),
        "The sampler of 'text' returned null");
    Problem problem = spelling(Word.type());
    Variables x = problem.evaluate(Map.of("word", new Word("bad"))).variables();
    assertRefused(() -> problem.evaluate(x.toArray()), "'word'", "toMap()");
    assertRefused(() -> Optimizer.builder(problem).startFrom(x.toArray()), "'word'", "toMap()");
    assertRefused(
        () -> Optimizer.builder(problem).reuse(x.toArray(), new double[2]), "'word'", "toMap()");
    assertRefused(() -> problem.evaluate(Map.of()), "'word' is missing");
    assertRefused(
        () -> problem.evaluate(Map.of("word", 3)), "'word' is a Integer", "Word or its text");
    assertRefused(() -> problem.evaluate(Map.of("word", "xyz")), "'word'", "'xyz'", "no word");
    assertRefused(() -> x.real("word"), "custom()");
    assertRefused(() -> x.custom("word", Integer.class), "ask for " + Word.class.getName());
  }

  @Test
  void valuesThatNobodyKeepsAreFreed() {
    List<WeakReference<Word>> parsed = new ArrayList<>();
    CustomType<Word> watched =
        CustomType.of(
                Word.class,
                random -> new Word(""),
                Word::letters,
                text -> {
                  var word = new Word(text);
                  parsed.add(new WeakReference<>(word));
                  return word;
                })
            .mutation("edit", Word::edit);
    Problem problem = spelling(watched);
    try (AskTell run = optimizer(problem, Algorithm.ADAPTIVE, 20_000).build().askTell()) {
      for (int batch = 0; batch < 200; batch++) {
        run.ask().forEach(c -> run.tell(c.id(), problem.evaluate(c.variables().toMap()).outputs()));
      }
      System.gc();
      assertThat(run.result().log()).hasSizeGreaterThan(5000);
      assertThat(parsed.stream().filter(word -> word.get() != null).count()).isLessThan(500);
    }
  }
}
