package dev.lpc.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .withImportOption(location -> !location.contains("/dev/lpc/prelink/"))
            .importPackages("dev.lpc");

    @ParameterizedTest(name = "{0} may use {1}")
    @CsvSource(textBlock = """
            runtime,    runtime
            algebra,    algebra
            circuit,    algebra
            process,    algebra circuit synthesis diagnostic
            synthesis,  algebra circuit
            codes,      algebra circuit process synthesis diagnostic
            optimization, algebra circuit process synthesis codes
            equivalence, algebra circuit
            diagnostic, diagnostic
            formats,    algebra circuit process synthesis codes diagnostic
            syntax,     algebra diagnostic
            ir,         algebra diagnostic syntax
            types,      algebra process diagnostic syntax ir
            eval,       algebra circuit process diagnostic ir
            trace,      algebra diagnostic ir
            proof,      algebra diagnostic ir
            lang,       algebra process diagnostic syntax ir types eval trace proof
            formatter,  diagnostic syntax lang
            files,      algebra process diagnostic formats lang
            api,        algebra circuit process synthesis codes optimization equivalence diagnostic formats eval lang formatter files
            """)
    void dataFlowsOneWay(String user, String used) {
        String[] allowed = Stream.concat(Stream.of(user, "runtime"), Arrays.stream(used.split(" ")))
                .map(name -> "dev.lpc." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.lpc." + user + "..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.lpc.*..").and(not(resideInAnyPackage(allowed))))
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.lpc.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheOuterPackagesTouchFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.lpc.cli..", "dev.lpc.api..", "dev.lpc.files..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(File.*|RandomAccessFile|Console)")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineTouchesTheProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.lpc.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .accessField(System.class, "in")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }
}
