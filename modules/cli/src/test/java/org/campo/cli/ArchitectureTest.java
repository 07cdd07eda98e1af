package org.campo.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CAMPO = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.campo");

    private static String[] packages(String modules) {
        return Arrays.stream(modules.split(" "))
                .map(module -> "org.campo." + module + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "coverage, radio raytracer site engine report server cli",
        "radio, coverage raytracer site engine report server cli",
        "raytracer, coverage site engine report server cli",
        "site, engine report server cli",
        "engine, report server cli",
        "report, server cli",
        "server, cli"
    })
    void dataMovesOneWay(String module, String unseen) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(unseen))
                .check(CAMPO);
    }

    @Test
    void physicsSeesNoActorFileOrLogger() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("coverage radio raytracer"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.pekko..", "java.nio.file..", "org.slf4j..")
                .check(CAMPO);
    }

    @Test
    void onlyTheEngineAndTheServerSeePekko() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("engine server"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.pekko..")
                .check(CAMPO);
    }

    /** A module's own package holds both its entry point and the values that the rest use, so it is left out. */
    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("org.campo.(*).internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(CAMPO);
    }

    @Test
    void publicSignaturesShowNothingInternal() {
        List<String> leaks = CAMPO.stream()
                .filter(type -> !type.getPackageName().contains(".internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().matches("org\\.campo\\..*internal.*")))
                .map(JavaMember::getFullName)
                .toList();

        assertThat(leaks).isEmpty();
    }
}
