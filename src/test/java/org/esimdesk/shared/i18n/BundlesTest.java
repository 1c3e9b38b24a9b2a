package org.esimdesk.shared.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.refusal.Provision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BundlesTest {
    private static final Map<String, String> ENGLISH = MessageBundles.patterns(Language.EN);

    @ParameterizedTest
    @EnumSource
    void everyLanguageHasEveryMessageWithTheSameArguments(Language language) {
        Map<String, String> patterns = MessageBundles.patterns(language);
        assertThat(patterns.keySet()).containsExactlyInAnyOrderElementsOf(ENGLISH.keySet());
        patterns.forEach((key, pattern) -> {
            assertThat(arguments(pattern)).as(key).isEqualTo(arguments(ENGLISH.get(key)));
            // To ICU, a straight apostrophe can begin a quotation that swallows an argument.
            assertThat(pattern).as(key).isNotEmpty().doesNotContain("'");
        });
    }

    @ParameterizedTest
    @EnumSource
    void noKeyIsInTwoFiles(Language language) throws IOException {
        List<String> keys = new ArrayList<>();
        for (String subject : MessageBundles.SUBJECTS) {
            Properties bundle = new Properties();
            try (InputStream file = MessageBundles.class.getResourceAsStream(
                    "/messages/" + subject + "_" + language.tag() + ".properties")) {
                bundle.load(new InputStreamReader(file, UTF_8));
            }
            keys.addAll(bundle.stringPropertyNames());
        }
        assertThat(keys).doesNotHaveDuplicates();
    }

    @Test
    void everyKeyThatATemplateSpellsOutHasAMessage() throws IOException {
        assertThat(found("templates", "#\\{([\\w.-]+)[(}]")).isNotEmpty().isSubsetOf(ENGLISH.keySet());
    }

    @Test
    void everyPhraseAndRefusalThatTheCodeSpellsOutHasAMessage() throws IOException {
        assertThat(found("src/main/java", "(?:Phrase\\.of|\\.say)\\(\\s*\"([\\w.-]+)\"\\s*[,)]"))
                .isNotEmpty()
                .isSubsetOf(ENGLISH.keySet());
        String refusal =
                "Refusal\\.(?:(?:forbidden|conflict|unreadable)\\(|(?:of|invalid)\\([^,;]+,)\\s*\"([a-z-]+)\"\\s*[,)]";
        assertThat(found("src/main/java", refusal))
                .isNotEmpty()
                .allSatisfy(code -> assertThat(ENGLISH.keySet().contains("refusal." + code))
                        .as(code)
                        .isTrue());
    }

    @Test
    void everyFindingAndEveryLineThatACommandPrintsHasAMessage() throws IOException {
        assertThat(found("src/main/java", "findings\\.add\\(\\s*\"([a-z-]+)\""))
                .isNotEmpty()
                .allMatch(code -> ENGLISH.containsKey("finding." + code));
        assertThat(found("src/main/java", "ConsoleOutput\\.(?:progress|failed)\\(\"([\\w.-]+)\""))
                .isNotEmpty()
                .isSubsetOf(ENGLISH.keySet());
    }

    @ParameterizedTest
    @EnumSource
    void everyProvisionIsCitedInEnglishAsTheApiCitesIt(Provision provision) {
        assertThat(Messages.ENGLISH.show(provision)).isEqualTo(provision.citation());
    }

    private static Set<String> arguments(String pattern) {
        return new MessageFormat(pattern).getArgumentNames();
    }

    private static Set<String> found(String folder, String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
