package stir;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path CLASSES = location();
  private static final JavaClasses SOLVER = new ClassFileImporter().importPath(CLASSES);
  private static final String[] METHODS = {
    "stir.minimize", "stir.equations", "stir.complementarity", "stir.constrained", "stir.bundle"
  };

  private static Path location() {
    try {
      return Path.of(Stir.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void methodsKnowNothingOfFilesOrNativeCode() {
    noClasses()
        .that()
        .resideInAnyPackage(METHODS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "stir.nl..",
            "stir.expression..",
            "stir.derivatives..",
            "stir.dag..",
            "stir.imported..",
            "stir.funcadd..",
            "stir.suitesparse..",
            "stir.input..",
            "stir.presolve..",
            "stir.verify..",
            "stir.strategy..",
            "stir.cli..",
            "org.bytedeco..",
            "java.nio.file..")
        .check(SOLVER);
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("callers")
        .definedBy("stir", "stir.cli")
        .layer("report")
        .definedBy("stir.report")
        .layer("explain")
        .definedBy("stir.explain")
        .layer("sensitivity")
        .definedBy("stir.sensitivity")
        .layer("strategy")
        .definedBy("stir.strategy")
        .layer("search")
        .definedBy("stir.search")
        .layer("verify")
        .definedBy("stir.verify")
        .layer("input")
        .definedBy("stir.input")
        .layer("presolve")
        .definedBy("stir.presolve")
        .layer("methods")
        .definedBy(METHODS)
        .layer("problem")
        .definedBy("stir.problem")
        .layer("box")
        .definedBy("stir.box")
        .layer("linear")
        .definedBy("stir.linear..")
        .whereLayer("callers")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("report")
        .mayOnlyBeAccessedByLayers("callers")
        .whereLayer("explain")
        .mayOnlyBeAccessedByLayers("callers", "report")
        .whereLayer("sensitivity")
        .mayOnlyBeAccessedByLayers("callers", "explain")
        .whereLayer("strategy")
        .mayOnlyBeAccessedByLayers("callers", "report", "explain", "sensitivity")
        .whereLayer("search")
        .mayOnlyBeAccessedByLayers("strategy")
        .whereLayer("search")
        .mayOnlyAccessLayers("verify", "problem", "box", "linear")
        .whereLayer("verify")
        .mayOnlyBeAccessedByLayers(
            "callers", "report", "explain", "sensitivity", "strategy", "search")
        .whereLayer("input")
        .mayOnlyBeAccessedByLayers("callers", "report", "explain", "sensitivity", "strategy")
        .whereLayer("presolve")
        .mayOnlyBeAccessedByLayers("explain", "strategy", "verify")
        .whereLayer("problem")
        .mayOnlyAccessLayers("box", "linear")
        .whereLayer("box")
        .mayOnlyAccessLayers("linear")
        .whereLayer("linear")
        .mayNotAccessAnyLayer()
        .check(SOLVER);
  }

  @Test
  void noTwoClassesShareAName() {
    JavaClasses all =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("stir");
    Set<String> names = new HashSet<>();
    all.stream()
        .filter(JavaClass::isTopLevelClass)
        .forEach(type -> assertTrue(names.add(type.getSimpleName()), type.getName()));
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("stir.cli")
        .should(ACCESS_STANDARD_STREAMS)
        .check(SOLVER);
  }

  @Test
  void onlyLinearAlgebraSeesSuiteSparse() {
    noClasses()
        .that()
        .resideOutsideOfPackage("stir.linear..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("stir.suitesparse..", "org.bytedeco..")
        .check(SOLVER);
  }

  @Test
  void theApiStandsAlone() {
    classes()
        .that()
        .resideInAPackage("stir.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("stir.api", "java..")
        .check(SOLVER);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("(**)").should().beFreeOfCycles().check(SOLVER);
  }

  @Test
  void onlyTheLibraryIsExported() throws IOException {
    try (InputStream in = Files.newInputStream(CLASSES.resolve("module-info.class"))) {
      ModuleDescriptor module = ModuleDescriptor.read(in);
      assertEquals(
          Set.of("stir", "stir.api"),
          module.exports().stream()
              .map(ModuleDescriptor.Exports::source)
              .collect(Collectors.toSet()));
      assertTrue(!module.isOpen() && module.opens().isEmpty());
    }
  }
}
