package org.lasort.internal.jmh.structure;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.generators.Instance;

/** What each jar may hold and use. */
class ModulesTest {
  static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/jmh_generated/"))
          .importPackages("org.lasort");

  /** Goes by the jar or folder that a class was read from, not by its package. */
  private static DescribedPredicate<JavaClass> in(String module) {
    Pattern place = Pattern.compile("/lasort-" + module + "(/target/classes/|-[^/]*\\.jar!)");
    return describe(
        "are in lasort-" + module,
        type ->
            type.getSource()
                .filter(from -> place.matcher(from.getUri().toString()).find())
                .isPresent());
  }

  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        new String[] {"core", "baselines", "io", "generators", "report", "judge", "jmh"}) {
      modules = modules.layer(module).definedBy(in(module));
    }
    modules = modules.whereLayer("core").mayNotAccessAnyLayer();
    modules = modules.whereLayer("baselines").mayOnlyAccessLayers("core");
    modules = modules.whereLayer("generators").mayOnlyAccessLayers("core", "io");
    modules = modules.whereLayer("io").mayNotAccessAnyLayer();
    modules = modules.whereLayer("report").mayOnlyAccessLayers("io");
    modules = modules.whereLayer("judge").mayOnlyAccessLayers("core", "io");
    modules.ensureAllClassesAreContainedInArchitecture().check(MAIN);
  }

  @Test
  void onlyTheBaselinesUseCoresInternals() {
    noClasses()
        .that(not(in("core").or(in("baselines"))))
        .should()
        .dependOnClassesThat(resideInAPackage("org.lasort.internal.core.."))
        .check(MAIN);
  }

  @Test
  void theBaselinesUseOnlyTheSupportPackage() {
    noClasses()
        .that(in("baselines"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.lasort.internal.core..")
                .and(not(resideInAPackage("org.lasort.internal.core.support"))))
        .check(MAIN);
  }

  /** An API package holds both the factories and the types that the implementations need. */
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("org.lasort.internal.."),
            resideInAnyPackage("org.lasort", "org.lasort.generators")
                .and(INTERFACES.or(equivalentTo(Instance.class))))
        .check(MAIN);
  }

  @Test
  void onlyTheIoModuleParsesUsersTables() {
    noClasses()
        .that(not(in("io")))
        .should()
        .dependOnClassesThat(resideInAnyPackage("org.apache.commons.csv..", "org.apache.poi.."))
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "core, org.lasort",
    "generators, org.lasort.generators",
    "baselines,",
    "io,",
    "report,",
    "judge,",
    "jmh,"
  })
  void aPackagesNameSaysItsJar(String module, String api) {
    String internal = "org.lasort.internal." + module + "..";
    classes()
        .that(in(module))
        .should()
        .resideInAnyPackage(api == null ? new String[] {internal} : new String[] {internal, api})
        .check(MAIN);
  }
}
