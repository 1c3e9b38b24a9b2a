package org.esimdesk.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.testing.Portal;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.Test;

/** A simple name means one class, so that a reader, a search and a stack trace need no package to tell which. */
class ClassNamesTest {
    @Test
    void noTwoSourceFilesShareAName() {
        assertThat(Stream.of("main", "test")
                        .flatMap(root -> Product.files(Path.of("src", root, "java")).stream())
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .doesNotHaveDuplicates();
    }

    /** An event's name is stored and an action's is its route, so each kind of record has its own {@code Amended} and {@code Amend}. */
    @Test
    void norDoNestedClassesApartFromEventsCommandsAndActions() {
        Set<String> actions = Portal.shared().beans(Resource.class).stream()
                .flatMap(resource -> ((Resource<?>) resource).actions().stream())
                .map(action -> action.input().getName())
                .collect(Collectors.toSet());

        assertThat(Product.CLASSES.stream()
                        .filter(type -> !type.isAnonymousClass()
                                && !type.getSimpleName().matches("|package-info")
                                && !actions.contains(type.getName()))
                        .filter(type -> type.getEnclosingClass()
                                .filter(outer -> outer.getSimpleName().matches(".+(Event|Command)"))
                                .isEmpty())
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }
}
