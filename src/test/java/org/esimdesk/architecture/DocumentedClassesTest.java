package org.esimdesk.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages that lead a maintainer into the code name only classes that exist. */
class DocumentedClassesTest {
    private static final Pattern CLASS_NAME = Pattern.compile("`([A-Z][a-z]\\w*)(\\.\\w+)?`");

    @ParameterizedTest
    @ValueSource(strings = {"architecture.md", "resolution-169.md", "compatibility.md"})
    void everyClassThatAPageNamesExists(String page) throws IOException {
        List<String> files = Product.files(Path.of("src")).stream()
                .map(file -> file.getFileName().toString())
                .toList();

        assertThat(CLASS_NAME
                        .matcher(Files.readString(Path.of("docs", page)))
                        .results()
                        .map(name -> name.group(1) + ".java"))
                .isNotEmpty()
                .allMatch(files::contains);
    }
}
