package io.github.moeadray.core;

import static com.tngtech.archunit.core.importer.ImportOption.Predefined.DO_NOT_INCLUDE_TESTS;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the core to the rules of ARCHITECTURE.md. */
class ArchitectureTest {
  private static final String ROOT = "io.github.moeadray.core";

  /** A package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          ROOT + ".support.check",
          ROOT + ".support.vector",
          ROOT + ".support.sorting",
          ROOT + ".support.text",
          ROOT + ".plugin.operator",
          ROOT + ".plugin.termination",
          ROOT + ".plugin.listener",
          ROOT + ".problem.kind",
          ROOT + ".problem",
          ROOT + ".problem.command",
          ROOT + ".problem.space",
          ROOT + ".pareto.index",
          ROOT + ".pareto.selection",
          ROOT + ".pareto.archive",
          ROOT + ".pareto.indicator",
          ROOT + ".pareto.front",
          ROOT + ".model.gp",
          ROOT + ".model.linear",
          ROOT + ".model.regression",
          ROOT + ".model.smooth",
          ROOT + ".model.tree",
          ROOT + ".search.learning",
          ROOT + ".search",
          ROOT + ".search.portfolio",
          ROOT + ".search.population",
          ROOT + ".search.walk",
          ROOT + ".search.solver",
          ROOT + ".search.restart",
          ROOT + ".search.moead",
          ROOT + ".search.nsga2",
          ROOT + ".search.surrogate",
          ROOT + ".search.noise",
          ROOT + ".file",
          ROOT + ".file.front",
          ROOT + ".result.log",
          ROOT + ".result.reuse",
          ROOT + ".result.report",
          ROOT + ".result",
          ROOT + ".run.engine",
          ROOT + ".run.journal",
          ROOT + ".run.driver",
          ROOT);

  private static final String[] SEARCHING = {
    ROOT + ".support.vector",
    ROOT + ".support.sorting",
    ROOT + ".plugin.operator",
    ROOT + ".problem.kind",
    ROOT + ".problem.space",
    ROOT + ".pareto.index",
    ROOT + ".pareto.selection",
    ROOT + ".pareto.archive",
    ROOT + ".model..",
    ROOT + ".search.."
  };

  private static final JavaClasses CORE =
      new ClassFileImporter().withImportOption(DO_NOT_INCLUDE_TESTS).importPackages(ROOT);

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    assertThat(topLevelClasses().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void packagesDependOneWay() {
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      refuseUse(ORDER.get(i), ORDER.subList(i + 1, ORDER.size()));
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(topLevelClasses().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {".plugin.operator", ".plugin.termination", ".plugin.listener"})
  void builtInsUseNothingThatAUserCouldNot(String name) {
    classes()
        .that()
        .resideInAPackage(ROOT + name)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            ROOT + name,
            ROOT + ".support.check",
            ROOT + ".support.text",
            "io.github.moeadray",
            "io.github.moeadray.spi",
            "java..",
            "org.jspecify..")
        .check(CORE);
  }

  @Test
  void searchesShareTheirPartsOnlyThroughTheSearchPackage() {
    List<String> searches =
        Stream.of("population", "solver", "restart", "moead", "nsga2", "surrogate", "noise")
            .map(p -> ROOT + ".search." + p)
            .toList();
    for (String search : searches) {
      refuseUse(search, searches.stream().filter(other -> !other.equals(search)).toList());
    }
  }

  @Test
  void modelsKnowOnlyArrays() {
    refuseUse(
        ROOT + ".model..",
        ORDER.stream().filter(p -> !p.contains(".model.") && !p.contains(".support.")).toList());
  }

  @Test
  void searchesNeverSeeTheUsersProblem() {
    refuseUse(ROOT + ".search..", List.of(ROOT + ".problem"));
  }

  @ParameterizedTest
  @MethodSource
  void searchesDependOnTheSeedAndTheOutputsAlone(ArchCondition<JavaClass> habit) {
    noClasses().that().resideInAnyPackage(SEARCHING).should(habit).check(CORE);
  }

  static Stream<ArchCondition<JavaClass>> searchesDependOnTheSeedAndTheOutputsAlone() {
    return Stream.of(Habits.THREADS, Habits.CLOCK, Habits.OWN_CHANCE, Habits.PLATFORM_MATH);
  }

  @Test
  void nothingPrintsUnasked() {
    // The progress bar looks at the standard streams to tell whether it was handed one of them.
    noClasses().that().doNotHaveSimpleName("BuiltInListeners").should(Habits.PRINTING).check(CORE);
  }

  @Test
  void thereIsNoMutableStaticState() {
    assertThat(CORE.stream().flatMap(Habits::mutableStatics))
        .containsExactlyInAnyOrder(
            "LockedFile.DESCRIPTORS", // A file lock belongs to the process, not to a run.
            "Step.END", // It holds functions that do nothing.
            "RecordedDesigns.NONE", // Likewise.
            "Cancellation.NEVER", // Likewise.
            "LocalSearch3d.REACHES"); // A private table that is only read.
  }

  @Test
  void eachHabitIsNoticed() {
    JavaClasses offender = new ClassFileImporter().importClasses(Offender.class);
    Stream.concat(searchesDependOnTheSeedAndTheOutputsAlone(), Stream.of(Habits.PRINTING))
        .forEach(
            habit ->
                assertThatThrownBy(() -> noClasses().should(habit).check(offender))
                    .hasMessageContaining("Offender.offend()"));
    assertThat(offender.stream().flatMap(Habits::mutableStatics))
        .containsExactlyInAnyOrder("Offender.SEEN", "Offender.calls");
  }

  private static Stream<JavaClass> topLevelClasses() {
    return CORE.stream()
        .filter(c -> c.isTopLevelClass() && !c.getSimpleName().equals("package-info"));
  }

  private static void refuseUse(String user, List<String> used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used.toArray(String[]::new))
        .check(CORE);
  }

  static final class Offender {
    static final List<Double> SEEN = new ArrayList<>();
    static int calls;

    void offend() {
      SEEN.add(Math.pow(Math.random(), System.nanoTime()));
      System.out.println(new Thread("idle").getName() + calls++);
    }
  }
}
