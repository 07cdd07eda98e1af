package org.campo.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses CAMPO = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar") && !location.contains("/test-classes/"))
            .importPackages("org.campo");

    private static String[] packages(String modules) {
        return Arrays.stream(modules.split(" "))
                .map(module -> "org.campo." + module + "..")
                .toArray(String[]::new);
    }

    /** What each module may use directly, and through those, whatever they may. */
    private static final Map<String, String> USES = Map.ofEntries(
            entry("coverage", ""),
            entry("radio", ""),
            entry("raytracer", "radio"),
            entry("site", "coverage"),
            entry("input", "site"),
            entry("geo", "input"),
            entry("outdoor", "geo radio"),
            entry("indoor", "input raytracer"),
            entry("scenario", "outdoor indoor"),
            entry("engine", "input"),
            entry("studies", "engine scenario"),
            entry("report", "studies"),
            entry("server", "report"),
            entry("cli", "server"));

    static Set<String> modules() {
        return USES.keySet();
    }

    private static Stream<String> reachOf(String module) {
        return Stream.concat(
                Stream.of(module),
                Arrays.stream(USES.get(module).split(" "))
                        .filter(USES::containsKey)
                        .flatMap(used -> reachOf(used)));
    }

    private static String moduleOf(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    @ParameterizedTest
    @MethodSource("modules")
    void dataMovesOneWay(String module) {
        classes()
                .that()
                .resideInAnyPackage(packages(module))
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.campo..")
                        .or(resideInAnyPackage(packages(reachOf(module).collect(Collectors.joining(" "))))))
                .check(CAMPO);
    }

    @Test
    void eachPackageLiesInTheModuleThatItIsNamedAfter() throws IOException {
        Path modules = Path.of(System.getProperty("campo.root"), "modules");
        for (String module : modules()) {
            try (Stream<Path> tops = Files.list(modules.resolve(module + "/src/main/java/org/campo"))) {
                assertThat(tops.map(top -> top.getFileName().toString())).containsExactly(module);
            }
        }
        assertThat(CAMPO.stream().map(ArchitectureTest::moduleOf).distinct().filter(name -> !name.equals("benchmarks")))
                .containsExactlyInAnyOrderElementsOf(modules());
    }

    @Test
    void inputKnowsNothingOfRadio() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("input"))
                .should()
                .dependOnClassesThat(resideInAnyPackage(packages("coverage")).and(not(simpleName("Decibels"))))
                .check(CAMPO);
    }

    @Test
    void studiesDrawNothing() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("studies"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt", "java.awt.image..", "javax.imageio..")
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

    /**
     * Three released packages hold both an entry point and the values that its workings use, and released classes keep
     * their packages. So only their calls into their own module are left out.
     */
    @Test
    void packagesFormNoCycle() {
        SliceRule acyclic = slices().matching("org.campo.(**)").should().beFreeOfCycles();
        for (String released : List.of("org.campo.coverage", "org.campo.site", "org.campo.engine")) {
            acyclic = acyclic.ignoreDependency(resideInAPackage(released), resideInAPackage(released + ".internal.."));
        }
        acyclic.check(CAMPO);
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
