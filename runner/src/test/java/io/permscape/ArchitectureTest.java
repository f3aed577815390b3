package io.permscape;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.google.common.collect.ObjectArrays;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.permscape");
  private static final String TOOLKIT = "io.permscape.toolkit..";
  private static final String[] BUILT_IN = {
    "io.permscape.metrics..",
    "io.permscape.operators..",
    "io.permscape.landscapes..",
    "io.permscape.searches..",
    "io.permscape.analyses.."
  };

  @Test
  void theApiNeedsNothingButTheJdk() {
    classes()
        .that()
        .resideInAPackage("io.permscape.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("io.permscape.api", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void aBuiltInModuleSeesTheApiAndTheToolkitAlone() {
    for (String module : ObjectArrays.concat(BUILT_IN, TOOLKIT)) {
      classes()
          .that()
          .resideInAPackage(module)
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(
              module, "io.permscape.api", TOOLKIT, "java..", "org..", "de.siegmar.fastcsv..")
          .check(CODE);
    }
  }

  @Test
  void theRunnerKnowsNoBuiltInByClass() {
    noClasses()
        .that()
        .resideOutsideOfPackages(BUILT_IN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(BUILT_IN)
        .check(CODE);
  }

  @Test
  void aBuiltInTouchesNoThreadFileOrClock() {
    noClasses()
        .that()
        .resideInAnyPackage(BUILT_IN)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.Thread|java\\.util\\.concurrent\\..*Executor.*|java\\.nio\\.file\\..*"
                + "|java\\.io\\.File.*|java\\.time\\..*")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .check(CODE);
  }

  @Test
  void theReportAndTheResultFilesNeedNoPlugins() {
    noClasses()
        .that()
        .resideInAnyPackage("io.permscape.report..", "io.permscape.results..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.permscape.discovery..",
            "io.permscape.catalog..",
            "io.permscape.experiment..",
            "io.permscape.execution..")
        .check(CODE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.permscape.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void everyStaticFieldIsFinal() {
    fields().that().areStatic().should().beFinal().check(CODE);
  }
}
