package org.lasort;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasParameterTypes;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

/** The parts of core, and which may use which. */
class LayersTest {
  private static final String INTERNAL = "org.lasort.internal.core.";
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.lasort");

  @Test
  void eachPartUsesOnlyThoseBelowIt() {
    var parts = layeredArchitecture().consideringOnlyDependenciesInLayers();
    parts = parts.layer("API").definedBy("org.lasort");
    for (String part :
        new String[] {"paper", "fast", "frugal", "ranking", "noisy", "model", "support"}) {
      parts = parts.layer(part).definedBy(INTERNAL + part + "..");
    }
    parts = parts.whereLayer("paper").mayOnlyAccessLayers("support");
    parts = parts.whereLayer("fast").mayOnlyAccessLayers("frugal", "support");
    parts = parts.whereLayer("frugal").mayOnlyAccessLayers("model", "support");
    parts = parts.whereLayer("ranking").mayOnlyAccessLayers("model", "support");
    parts = parts.whereLayer("noisy").mayOnlyAccessLayers("ranking", "support");
    parts = parts.whereLayer("model").mayOnlyAccessLayers("support");
    parts = parts.whereLayer("support").mayNotAccessAnyLayer();
    parts
        .ignoreDependency(
            resideInAPackage(INTERNAL + "."), resideInAPackage("org.lasort").and(INTERFACES))
        .ensureAllClassesAreContainedInArchitecture()
        .check(CORE);
  }

  @Test
  void thePartsFormNoCycle() {
    slices().matching(INTERNAL + "(*)..").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void theModelAsksNothing() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "model..")
        .should()
        .dependOnClassesThat(describe("are or hold a comparator", LayersTest::canCompare))
        .orShould()
        .accessTargetWhere(
            describe(
                "the target takes a comparator",
                access ->
                    access.getTarget() instanceof HasParameterTypes call
                        && call.getRawParameterTypes().stream().anyMatch(LayersTest::isComparator)))
        .check(CORE);
  }

  private static boolean canCompare(JavaClass type) {
    return isComparator(type)
        || (type.getPackageName().startsWith("org.lasort")
            && type.getAllFields().stream().anyMatch(field -> isComparator(field.getRawType())));
  }

  private static boolean isComparator(JavaClass type) {
    return type.isAssignableTo(IndexComparator.class) || type.isAssignableTo(Comparator.class);
  }
}
