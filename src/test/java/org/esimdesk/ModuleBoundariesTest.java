package org.esimdesk;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.MovableClock;
import org.junit.jupiter.api.Test;

/** ArchUnit fails a rule that matches no class, so none of these can pass by being out of date. */
class ModuleBoundariesTest {
    private static final String ROOT = "org.esimdesk";

    /** From the top down. A package uses only those in the layers below its own. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("cli", "demo"),
            List.of("tracing", "reports"),
            List.of("logs"),
            List.of("cases", "clearance", "audit", "upkeep"),
            List.of("authorizations"),
            List.of("compliance"),
            List.of("terminals", "agreements", "incumbents"),
            List.of("filings"),
            List.of("calculator", "lines"),
            List.of("networks", "notices"),
            List.of("contacts"),
            List.of("sheets"),
            List.of("registers"),
            List.of("accounts", "teamwork"),
            List.of("desks"),
            List.of("search"),
            List.of("forms", "jobs", "letters", "openid", "operations"),
            List.of("portal"),
            List.of("screening"),
            List.of("store", "words", "complaint", "annexes"),
            List.of("stations", "tracks", "maps"),
            List.of("fields"),
            List.of("parties", "tables", "totp"),
            List.of("typed"),
            List.of("radio", "geo", "archives"),
            List.of("proofs"),
            List.of("refusal"));

    private static final List<String> PLAIN_JAVA = List.of(
            "screening",
            "maps",
            "words",
            "complaint",
            "annexes",
            "stations",
            "tracks",
            "fields",
            "parties",
            "typed",
            "radio",
            "geo",
            "archives",
            "tables",
            "totp",
            "proofs",
            "refusal");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    private static final DescribedPredicate<JavaAccess<?>> THE_SYSTEM_CLOCK =
            DescribedPredicate.describe("the system clock is read", access -> {
                String target = access.getTarget().getFullName();
                return target.matches("java\\.time\\.\\w+\\.now\\((java\\.time\\.ZoneId)?\\)")
                        || target.startsWith("java.time.Clock.system")
                        || target.equals("java.lang.System.currentTimeMillis()");
            });

    private static String within(String name) {
        return ROOT + "." + name + "..";
    }

    @Test
    void everyPackageHasItsPlaceInALayerAndEveryPlaceItsPackage() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !type.isEquivalentTo(EsimDesk.class))
                        .map(JavaClass::getPackageName)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS.stream()
                        .flatMap(List::stream)
                        .map(name -> ROOT + "." + name)
                        .toList());
    }

    @Test
    void packagesDependDownwardsOnly() {
        List<String> notBelow = new ArrayList<>();
        for (List<String> layer : LAYERS) {
            notBelow.addAll(layer);
            for (String name : layer) {
                String[] barred = notBelow.stream()
                        .filter(other -> !other.equals(name))
                        .map(ModuleBoundariesTest::within)
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(within(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void axonStaysInsideTheAggregatesAndTheStore() {
        noClasses()
                .that(DescribedPredicate.not(assignableTo(StreamAggregate.class).or(resideInAPackage(within("store")))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.axonframework..")
                .check(PRODUCT);
    }

    @Test
    void thePlainPackagesKnowNeitherSpringNorTheStore() {
        for (String name : PLAIN_JAVA) {
            noClasses()
                    .that()
                    .resideInAPackage(within(name))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql..", within("store"))
                    .check(PRODUCT);
        }
    }

    @Test
    void theMovableClockAloneReadsTheSystemClock() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getAccessesFromSelf().stream().anyMatch(THE_SYSTEM_CLOCK))
                        .map(JavaClass::getName))
                .containsExactly(MovableClock.class.getName());
    }
}
