package ilrlab.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import ilrlab.solver.Solver;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("ilrlab");
    private static final String[] LIBRARY = {
        "ilrlab.text",
        "ilrlab.sheet",
        "ilrlab.data",
        "ilrlab.elementary",
        "ilrlab.loop",
        "ilrlab.vector",
        "ilrlab.linear",
        "ilrlab.matrix",
        "ilrlab.description",
        "ilrlab.syntax",
        "ilrlab.formula",
        "ilrlab.problem",
        "ilrlab.stepper",
        "ilrlab.baseline",
        "ilrlab.method..",
        "ilrlab.solver..",
        "ilrlab.inverse..",
        "ilrlab.recipe",
        "ilrlab.sweep",
        "ilrlab.store",
        "ilrlab.cluster",
        "ilrlab.tuning",
        "ilrlab.study",
        "ilrlab.image.."
    };
    private static final String[] MAGICS = {
        "ilrlab.display", "ilrlab.files..", "ilrlab.latex", "ilrlab.chart", "ilrlab.widget", "ilrlab.magics.."
    };
    private static final String FRAMEWORK = "ilrlab.magics.command";
    private static final String SHARED_VIEWS = "ilrlab.magics.view";

    @Test
    void packagesHaveNoCycle() {
        slices().matching("ilrlab.(*)..").should().beFreeOfCycles().check(CODE);
        slices().matching("ilrlab.magics.(*)..").should().beFreeOfCycles().check(CODE);
        slices().matching("ilrlab.solver.(*)..").should().beFreeOfCycles().check(CODE);
        slices().matching("ilrlab.image.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void noCommandKnowsAnother() {
        slices().matching("ilrlab.magics.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAnyPackage(FRAMEWORK, SHARED_VIEWS))
                .check(CODE);
    }

    @Test
    void theFrameworkKnowsNoCommandAndNoValue() {
        noClasses()
                .that()
                .resideInAnyPackage(FRAMEWORK, SHARED_VIEWS)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("ilrlab.magics..").and(resideOutsideOfPackages(FRAMEWORK, SHARED_VIEWS)))
                .check(CODE);
    }

    @Test
    void theSolversRoomsBuildOnTheDriver() {
        knowsOnlyTheRooms("driver");
        knowsOnlyTheRooms("projection", "driver");
        knowsOnlyTheRooms("newton", "driver");
        knowsOnlyTheRooms("auto", "newton", "projection", "driver");
        knowsOnlyTheRooms("own", "driver");
    }

    @Test
    void theSessionsRoomsKnowOnlyThoseBelowThemAndNeverTheSession() {
        List<String> upwards = List.of("error", "source", "jshell", "idle", "magic", "assist");
        for (int k = 0; k < upwards.size(); k++) {
            String[] known = upwards.stream()
                    .limit(k + 1)
                    .map(room -> "ilrlab.session." + room)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(known[k])
                    .should()
                    .dependOnClassesThat(resideInAPackage("ilrlab.session..").and(resideOutsideOfPackages(known)))
                    .check(CODE);
        }
    }

    @Test
    void theDriverNeverAsksWhichMethodItRuns() {
        noClasses()
                .that()
                .resideInAPackage("ilrlab.solver.driver")
                .should()
                .accessClassesThat()
                .resideInAPackage("ilrlab.method")
                .check(CODE);
    }

    @Test
    void theBaselinesHaveOnlyWhatAUserHas() {
        classes()
                .that()
                .resideInAPackage("ilrlab.baseline")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("ilrlab.baseline", "ilrlab.stepper", "java..", "")
                .check(CODE);
    }

    @Test
    void aMatrixKnowsNothingOfFormulasOrSolvers() {
        noClasses()
                .that()
                .resideInAPackage("ilrlab.matrix..")
                .should()
                .dependOnClassesThat(resideInAPackage("ilrlab..")
                        .and(resideOutsideOfPackages(
                                "ilrlab.matrix..", "ilrlab.vector", "ilrlab.loop", "ilrlab.text", "ilrlab.data")))
                .check(CODE);
    }

    /** The first room may use the others, and the public faces in {@code ilrlab.solver}. */
    private static void knowsOnlyTheRooms(String... rooms) {
        String[] known = Stream.of(rooms).map(room -> "ilrlab.solver." + room).toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(known[0])
                .should()
                .dependOnClassesThat(resideInAPackage("ilrlab.solver.*").and(resideOutsideOfPackages(known)))
                .check(CODE);
    }

    @Test
    void noRoomUsesTheSolverThatRunsIt() {
        noClasses()
                .that()
                .resideInAPackage("ilrlab.solver.*")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Solver.class)
                .check(CODE);
    }

    @Test
    void theLibraryNeedsOnlyTheJdkAndAsm() {
        String[] allowed = Stream.concat(
                        Stream.of(LIBRARY),
                        Stream.of(
                                "java..",
                                "javax.xml.stream",
                                "jdk.incubator.vector",
                                "com.sun.management",
                                "org.jspecify..",
                                "org.objectweb.asm..",
                                ""))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(LIBRARY)
                // Its jar is optional, and SamplesTest reads files without it.
                .and()
                .doNotHaveFullyQualifiedName("ilrlab.sheet.QuotedRows")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CODE);
    }

    @Test
    void theLibraryUsesNoSumThatVariesWithTheJdk() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .callMethod(DoubleStream.class, "sum")
                .orShould()
                .callMethod(DoubleStream.class, "average")
                .check(CODE);
    }

    @Test
    void magicsKnowNothingOfJupyterOrJShell() {
        noClasses()
                .that()
                .resideInAnyPackage(MAGICS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "ilrlab.session..",
                        "ilrlab.jupyter",
                        "ilrlab.notebook",
                        "ilrlab.cli",
                        "jdk.jshell..",
                        "io.github.spencerpark..",
                        "org.zeromq..")
                .check(CODE);
    }

    @Test
    void aMethodNeverTouchesTheSolver() {
        noClasses()
                .that()
                .resideInAPackage("ilrlab.method..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ilrlab.solver..", "ilrlab.problem")
                .check(CODE);
    }
}
