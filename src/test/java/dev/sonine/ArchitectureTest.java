package dev.sonine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "simd",
            "polynomial",
            "transform",
            "distribution",
            "gas",
            "collision",
            "relaxation",
            "transport",
            "io",
            "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath(Path.of("target/classes"));

    @Test
    void packagesDependOnlyOnThoseBeforeThem() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1L)
                    .map(name -> "dev.sonine." + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.sonine." + LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void onlyOnePackageTouchesTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.sonine.simd")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoneOfTheCommandsDependencies() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.sonine.io", "dev.sonine.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.tomlj..", "org.apache.commons..", "com.fasterxml..")
                .check(CLASSES);
    }
}
