package dev.keyproof.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String CORE = "curve scene gltf mixer deform stored spline tangent";
    private static final String UP_TO_THE_ORACLE = "adapter io document suite oracle org.joml com.fasterxml " + CORE;
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/junit/internal/"))
            .importPackages("dev.keyproof");

    /** A name without a dot is one of the project's packages. */
    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> (name.contains(".") ? name : "dev.keyproof." + name) + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "adapter, adapter",
        "io, com.fasterxml",
        CORE + ", io org.joml de.javagl com.fasterxml",
        "gpu meshopt, io org.joml org.lwjgl " + CORE,
        "draco, io org.lwjgl de.javagl com.fasterxml " + CORE,
        "document, adapter io org.joml com.fasterxml " + CORE,
        "suite, adapter io com.fasterxml org.apache.commons.text javax.imageio javax.net",
        "oracle, adapter io document suite gpu meshopt draco org.joml com.fasterxml " + CORE,
        "features, " + UP_TO_THE_ORACLE,
        "cases, features " + UP_TO_THE_ORACLE,
        "faults, " + UP_TO_THE_ORACLE,
        "report, com.github.mustachejava javax.xml " + UP_TO_THE_ORACLE,
        "models, report gpu " + UP_TO_THE_ORACLE,
        "diagnosis, features cases faults report " + UP_TO_THE_ORACLE,
        "adapters, adapter com.jme3 de.javagl",
        "junit, adapter io suite oracle cases report models diagnosis org.junit org.opentest4j"
    })
    void aLayerUsesOnlyWhatIsBelowIt(String layer, String below) {
        String[] allowed = Stream.concat(
                        Stream.of("java..", "org.jspecify..", ""), Arrays.stream(packages(layer + " " + below)))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(packages(layer))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "oracle.reference, dev.keyproof.suite.cases dev.keyproof.suite.compare dev.keyproof.oracle.golden",
        "suite.engine, dev.keyproof.suite.compare dev.keyproof.suite.run"
    })
    void anAdapterNeverSeesExpectedValues(String layer, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage("dev.keyproof." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.keyproof.(*)..").should().beFreeOfCycles().check(CLASSES);
    }
}
