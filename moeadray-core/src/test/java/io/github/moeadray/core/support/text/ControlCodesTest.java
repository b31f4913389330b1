package io.github.moeadray.core.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Defaults;
import com.google.common.primitives.Primitives;
import com.google.common.reflect.TypeToken;
import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.Command;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No control code of a name, label, cell, path or cause reaches a text for people. Each object is
 * printed, and each of its methods that takes a name is called with known and unknown ones, so that
 * a method added later is tried too.
 */
@DisabledOnOs(OS.WINDOWS)
class ControlCodesTest {
  @TempDir Path folder;

  private final Set<String> texts = new TreeSet<>();
  private String mark;

  @ParameterizedTest
  @ValueSource(ints = {0x1b, '\n', 0x202e})
  void noTextForPeopleHoldsThem(int code) throws Exception {
    mark = "<" + Character.toString(code) + ">";
    printObjects();
    provokeDeclarations();
    provokeRuns();
    provokeFiles(code);
    assertThat(texts).filteredOn(text -> text.contains(mark) || text.contains("\u001b")).isEmpty();
    assertThat(texts).filteredOn(text -> text.contains("< >")).hasSizeGreaterThan(100);
  }

  private String name(String base) {
    return base + mark + "z";
  }

  /** The lines of a cause are its own, such as those of a program's last output. */
  private IOException cause() {
    return new IOException(name("cause").replace('\n', '\u001b'));
  }

  private Problem.Builder variables() {
    return Problem.builder(name("p"))
        .real(name("x"), 0, 1)
        .bools(name("b"), 2)
        .choice(name("c"), List.of(name("one"), name("two")))
        .stepped(name("s"), 0, 1, 0.25)
        .onlyWhen(name("s"), name("c"), name("one"))
        .permutation(name("r"), List.of(name("i"), name("j")))
        .subset(name("u"), List.of(name("i"), name("j")), 1, 2)
        .shares(name("m"), List.of(name("i"), name("j")), 1);
  }

  private Problem problem() {
    return variables()
        .minimize(name("f"), x -> x.real(0))
        .maximize(name("g"), x -> x.real(0) > 0.8 ? Double.NaN : x.real(0))
        .atMost(
            name("h"),
            2,
            x -> {
              if (x.real(0) < 0.2) {
                throw cause();
              }
              return 1;
            })
        .build();
  }

  private static Optimizer.Builder builder(Problem problem) {
    return Optimizer.builder(problem)
        .algorithm(Algorithm.NSGA_II)
        .seed(1)
        .termination(Termination.evaluations(40));
  }

  private void printObjects() throws IllegalAccessException {
    Problem problem = problem();
    List<Object> objects = new ArrayList<>();
    var console = new ByteArrayOutputStream();
    Termination target = Termination.target(name("f"), -1);
    Optimizer.Builder builder =
        builder(problem)
            .onFailure(FailurePolicy.skip())
            .termination(Termination.evaluations(40).or(target))
            .listener(progress -> objects.add(progress))
            .listener(ProgressListener.progressBar(new PrintStream(console, true, UTF_8)));
    Result result = builder.build().run();
    texts.add(console.toString(UTF_8));
    objects.addAll(List.of(problem, target, builder.build(), result, result.log(), result.front()));
    objects.addAll(List.of(result.front().get(0), result.front().get(0).variables()));
    objects.addAll(List.of(result.front().toFront(), result.log().importance(name("f"))));
    objects.add(Command.of(name("program"), name("argument")));
    Stream.of(problem.variables(), problem.outputs(), problem.structures(), result.log())
        .forEach(objects::addAll);
    objects.addAll(result.log().failuresByCause());
    try (AskTell run = builder(variables().minimize(name("f")).build()).build().askTell()) {
      objects.add(run.ask().get(0));
      refused(() -> run.tell(0, 1, 2));
    }
    for (Object object : objects) {
      texts.add(object.toString());
      callWithNames(object);
    }
  }

  private void callWithNames(Object object) throws IllegalAccessException {
    for (Method method : apiMethodsOf(object)) {
      for (String base : List.of("x", "b", "c", "r", "m", "f", "h", "unknown")) {
        Object[] arguments =
            Stream.of(method.getParameterTypes()).map(type -> argument(type, name(base))).toArray();
        try {
          method.invoke(object, arguments);
        } catch (InvocationTargetException e) {
          texts.add(String.valueOf(e.getCause().getMessage()));
        }
      }
    }
  }

  private static List<Method> apiMethodsOf(Object object) {
    return TypeToken.of(object.getClass()).getTypes().rawTypes().stream()
        .filter(type -> type.getPackageName().equals(Problem.class.getPackageName()))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .filter(
            method ->
                Stream.of(method.getParameterTypes())
                    .anyMatch(Set.of(String.class, String[].class, Map.class)::contains))
        .toList();
  }

  private static Object argument(Class<?> type, String name) {
    return Stream.of(
            name,
            new String[] {name},
            new Object[] {name},
            Map.of(name, 1.0),
            List.of(name, name),
            1,
            1.0)
        .filter(Primitives.wrap(type)::isInstance)
        .findFirst()
        .orElse(Defaults.defaultValue(type));
  }

  private void provokeDeclarations() throws IllegalAccessException {
    callWithNames(variables());
    callWithNames(builder(problem()));
    refused(() -> variables().build());
    refused(() -> variables().real(name("y"), 2, 1));
    refused(() -> variables().minimize(name("f")).minimize(name("g"), x -> 0).build());
    refused(() -> variables().minimize(name("f"), x -> 0).evaluatedBy((x, out) -> {}).build());
    refused(() -> variables().atMost(name("h"), 1).precheck(name("h")));
    refused(() -> variables().onlyWhen(name("x"), name("c")));
    refused(() -> variables().onlyWhen(name("x"), name("c"), name("three")));
    refused(() -> variables().onlyWhen(name("c"), name("c"), name("one")));
    refused(() -> variables().onlyWhen(name("s"), name("c"), name("two")));
    refused(() -> variables().onlyWhen(name("s"), name("x"), 1));
    refused(() -> variables().onlyWhen(name("r") + "[0]", name("c"), name("one")));
    refused(() -> problem().evaluate(new double[1]));
    refused(() -> problem().evaluate(new double[] {0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0}));
    refused(() -> problem().evaluate(new double[] {0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0}));
    refused(
        () -> problem().evaluate(new double[] {1, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0}).value(name("x")));
  }

  private void provokeRuns() {
    Problem.Formula failing =
        x -> {
          throw cause();
        };
    Problem.Builder prechecked = variables().minimize(name("f"), x -> 0);
    for (Problem.Builder broken :
        List.of(
            variables().minimize(name("f")),
            variables().minimize(name("f"), failing),
            variables().minimize(name("f"), x -> Double.NaN),
            variables().minimize(name("f"), x -> x.real(name("unknown"))),
            variables().minimize(name("f")).evaluatedBy((x, out) -> {}),
            variables().minimize(name("f")).evaluatedBy((x, out) -> out.set(name("unknown"), 1)),
            prechecked.atMost(name("h"), 1, failing).precheck(name("h")))) {
      refused(() -> builder(broken.build()).build().run());
    }
    refused(
        () ->
            variables()
                .minimize(name("f"))
                .evaluatedBy(Command.of(name("absent")))
                .build()
                .evaluate(new double[] {0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0}));
    refused(() -> builder(problem()).termination(Termination.target(name("x"), 0)).build().run());
    texts.add(
        builder(variables().minimize(name("f"), x -> 0).atMost(name("h"), 0, x -> 1).build())
            .build()
            .run()
            .toString());
  }

  private void provokeFiles(int code) throws IOException {
    // Not every system can spell other characters in a path.
    Path place = Files.createDirectory(folder.resolve(code < 0x80 ? name("d") : "d"));
    Path absent = place.resolve("absent/file");
    Path table =
        Files.writeString(
            place.resolve("t"), "\"%s\",b\n\"%s\",1\n".formatted(name("x"), name("cell")));
    Path journal = place.resolve("journal");
    Result result =
        builder(problem()).onFailure(FailurePolicy.skip()).journal(journal).build().run();
    Problem other =
        Problem.builder(name("q")).real(name("y"), 0, 1).minimize(name("f"), x -> 0).build();
    for (Path file : List.of(absent, table, place)) {
      refused(() -> Front.read(file));
      refused(() -> Front.read(file, name("x"), name("unknown")));
      refused(() -> Front.readAll(file, name("x")));
      refused(() -> EvaluationLog.read(file));
      refused(() -> builder(problem()).startFrom(file));
      refused(() -> builder(problem()).reuse(file));
      refused(() -> builder(problem()).journal(file).build().run());
    }
    refused(() -> result.writeCsv(place));
    refused(() -> Command.of("sh").file("input", absent));
    refused(() -> builder(other).journal(journal).build().run());
    refused(() -> builder(other).reuse(journal));
    refused(() -> builder(other).startFrom(result));
    refused(() -> builder(problem()).reuse(journal).journal(journal).build());
  }

  private void refused(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(RuntimeException.class);
    texts.add(thrown.getMessage());
  }
}
