package dev.sonine;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "dev.sonine";
    private static final List<String> LAYERS = List.of(
            "simd.kernel",
            "simd",
            "dense",
            "polynomial",
            "scattering",
            "transform",
            "distribution",
            "gas",
            "model",
            "algorithm",
            "algorithm.linear",
            "algorithm.paper",
            "algorithm.isotropic",
            "algorithm.directional",
            "algorithm.axial",
            "algorithm.zonal",
            "algorithm.batch",
            "algorithm.choice",
            "ode",
            "collision",
            "flow",
            "grid",
            "system",
            "relaxation",
            "transport",
            "estimate",
            "shock",
            "channel.sweep",
            "channel",
            "io.text",
            "problem",
            ROOT,
            "io.format",
            "io.scattering",
            "casefile.toml",
            "casefile.gas",
            "casefile",
            "report",
            "store",
            "run",
            "run.steady",
            "run.shock",
            "run.channel",
            "run.transport",
            "verify",
            "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath(Path.of("target/classes"));

    private static int layerOf(JavaClass type) {
        return LAYERS.indexOf(nameOf(type));
    }

    private static String nameOf(JavaClass type) {
        return type.getPackageName().replace(ROOT + ".", "");
    }

    private static boolean isOurs(JavaClass type) {
        return type.getPackageName().startsWith(ROOT);
    }

    /** A sub-package is a package of its own, and must be listed too. */
    @Test
    void everyPackageHasItsPlace() {
        assertThat(CLASSES.stream().map(ArchitectureTest::nameOf).distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @Test
    void theManualListsThePackagesInThisOrder() {
        String page = Page.read(Path.of("docs/internals/architecture.md")).text();
        assertThat(page.substring(page.indexOf("| Package |"))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .skip(2)
                        .flatMap(row -> Stream.of(row.split("\\|", -1)[1].split(",", -1)))
                        .map(name -> name.strip().replace("`", "")))
                .containsExactlyElementsOf(LAYERS);
    }

    @Test
    void packagesDependOnlyOnThoseBeforeThem() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> isOurs(use.getTargetClass()))
                        .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void onlyOnePackageTouchesTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.sonine.simd.kernel")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoneOfTheCommandsDependencies() {
        noClasses()
                .that(describe(
                        "are in the library", type -> layerOf(type) <= LAYERS.indexOf(ROOT) && !isCommandsText(type)))
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("picocli..", "org.tomlj..", "org.apache.commons..", "com.fasterxml..")
                                .or(describe("read or write text", ArchitectureTest::isCommandsText)))
                .check(CLASSES);
    }

    private static boolean isCommandsText(JavaClass type) {
        return nameOf(type).equals("io.text") && !type.getSimpleName().equals("Numbers");
    }
}
