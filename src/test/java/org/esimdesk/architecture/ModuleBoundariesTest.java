package org.esimdesk.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.architecture.Product.CLASSES;
import static org.esimdesk.architecture.Product.within;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.EsimDesk;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.MovableClock;
import org.esimdesk.eventstore.views.Projection;
import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;

/** ArchUnit fails a rule that matches no class, so none of these can pass by being out of date. */
class ModuleBoundariesTest {
    private static final DescribedPredicate<JavaAccess<?>> THE_SYSTEM_CLOCK =
            DescribedPredicate.describe("the system clock is read", access -> {
                String target = access.getTarget().getFullName();
                return target.matches("java\\.time\\.\\w+\\.now\\((java\\.time\\.ZoneId)?\\)")
                        || target.startsWith("java.time.Clock.system")
                        || target.equals("java.lang.System.currentTimeMillis()");
            });

    private static final String[] FRAMEWORKS = {
        "org.springframework..", "org.axonframework..", "jakarta..", "java.sql..", "javax.sql.."
    };

    @Test
    void aModuleUsesOnlyWhatTheOthersOffer() {
        System.setProperty("spring.modulith.detection-strategy", Modules.class.getName());
        ApplicationModules modules = ApplicationModules.of(EsimDesk.class);

        assertThat(modules.stream().map(module -> module.getIdentifier().toString()))
                .containsExactlyInAnyOrderElementsOf(Modules.ORDER);
        modules.verify();
    }

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        for (int at = 0; at < Modules.ORDER.size() - 1; at++) {
            String[] later =
                    Modules.ORDER.stream().skip(at + 1L).map(Product::within).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(within(Modules.ORDER.get(at)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void noPackagesDependOnEachOtherEvenInsideAModule() {
        slices().matching(Product.ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageSaysItsSubject() throws IOException {
        for (Path folder : Product.files(Product.SOURCES).stream()
                .map(Path::getParent)
                .distinct()
                .toList()) {
            assertThat(Files.readString(folder.resolve("package-info.java")))
                    .as("%s", folder)
                    .startsWith("/**")
                    .contains("@NullMarked");
        }
    }

    @Test
    void thePlainPackagesKnowNeitherSpringNorSql() {
        for (String name : List.of("shared", "engineering", "eventstore.events", "cases.report", "users.totp")) {
            noClasses()
                    .that()
                    .resideInAPackage(within(name))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(FRAMEWORKS)
                    .check(CLASSES);
        }
    }

    @Test
    void outsideTheStoreOnlyCommandAndEventHandlersKnowAxon() {
        DescribedPredicate<JavaClass> handlers = DescribedPredicate.describe(
                "handle commands or events",
                type -> type.getMethods().stream()
                        .anyMatch(method -> method.isAnnotatedWith(CommandHandler.class)
                                || method.isAnnotatedWith(EventHandler.class)));
        noClasses()
                .that(DescribedPredicate.not(handlers.or(resideInAPackage(within("eventstore.axon")))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.axonframework..")
                .check(CLASSES);
    }

    @Test
    void eventsRulesAndStatesKnowNeitherAxonNorATable() {
        DescribedPredicate<JavaClass> model = DescribedPredicate.describe("are events, rules or states", type -> {
            JavaClass outer = type.getEnclosingClass().orElse(type);
            return (outer.getSimpleName().matches(".+(Event|Rules?)"))
                    || outer.getPackageName().endsWith(".cases.model")
                    || outer.tryGetField("STREAM").isPresent();
        });
        noClasses()
                .that(model)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "org.axonframework..",
                                "java.sql..",
                                "org.springframework.jdbc..",
                                within("eventstore.axon"),
                                within("eventstore.database"),
                                within("eventstore.views"),
                                within("eventstore.log"))
                        .or(assignableTo(Projection.class))
                        .or(assignableTo(StreamAggregate.class))
                        .or(JavaClass.Predicates.simpleNameEndingWith("Row")))
                .check(CLASSES);
    }

    @Test
    void modulesFollowEachOtherThroughAxonAlone() {
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "publishes a Spring event", call -> call.getName().equals("publishEvent")))
                .check(CLASSES);
    }

    @Test
    void theMovableClockAloneReadsTheSystemClock() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getAccessesFromSelf().stream().anyMatch(THE_SYSTEM_CLOCK))
                        .map(JavaClass::getName))
                .containsExactly(MovableClock.class.getName());
    }
}
