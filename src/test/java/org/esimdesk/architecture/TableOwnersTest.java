package org.esimdesk.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each table has one owner, and no other package names it in SQL. The others ask the owner. */
class TableOwnersTest {
    /** By package. Its sub-packages count with it, unless they own tables themselves. */
    private static final Map<String, List<String>> OWNERS = Stream.of(
                    owns("eventstore", "installation unfinished event log_head file_piece stored_file job"),
                    owns("web.layout", "access_log"),
                    owns("web.forms", "receipt"),
                    owns("web.search", "view_passage view_posting"),
                    owns("web.observability", "spring_session spring_session_attributes"),
                    owns("users.accounts", "view_account authenticator recovery_code password one_time_link api_token"),
                    owns("users.notifications", "notice inbox reminder outbox"),
                    owns("registers", "view_shared_entry"),
                    owns("registers.contactpoints", "view_contact_point"),
                    owns("registers.networks", "view_network"),
                    owns("registers.terminals", "view_terminal view_terminal_identifier view_orders"),
                    owns(
                            "registers.authorizations",
                            "view_authorization view_authorization_terminal view_authorization_fleet"),
                    owns("registers.filings", "view_filing view_published_finding"),
                    owns("registers.agreements", "view_agreement"),
                    owns("registers.protectedservices", "view_licensed_bands view_feeder_link"),
                    owns("registers.imports", "view_import"),
                    owns(
                            "cases",
                            "view_case view_case_party view_case_review view_case_hold view_case_signal view_case_figure view_case_network"),
                    owns(
                            "cases",
                            "view_case_at_bureau view_case_duty view_case_duty_end view_notebook view_case_link view_case_assignment draft"),
                    owns("cases.shortcuts", "view_saved_filter view_answer"),
                    owns("monitoring.boundaries", "view_official_lines"),
                    owns("monitoring.positionlogs", "view_position_log"),
                    owns("monitoring.tracing", "view_tracing_request"),
                    owns("oversight.backup", "backup_failure"),
                    owns("oversight.statistics", "view_difficulty"))
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey,
                    Collectors.flatMapping(owner -> Stream.of(owner.getValue().split(" ", -1)), Collectors.toList())));

    private static final Pattern LITERAL = Pattern.compile("(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*+\"");

    /** A name with an underscore is a table's wherever it stands. A plain word is one only in SQL. */
    private static final Pattern TABLE =
            Pattern.compile("\\b([a-z]+(?:_[a-z]+)+)\\b|\\b(?:FROM|JOIN|INTO|UPDATE|TABLE)\\s+([a-z_]+)");

    private static Map.Entry<String, String> owns(String owner, String tables) {
        return Map.entry(owner, tables);
    }

    @Test
    void everyTableHasOneOwner() throws IOException {
        List<String> created = new ArrayList<>();
        for (Path migration : Product.files(Path.of("src", "main", "resources", "db", "migration"))) {
            Pattern.compile("CREATE TABLE (\\w+)")
                    .matcher(Files.readString(migration))
                    .results()
                    .forEach(table -> created.add(table.group(1)));
        }

        assertThat(OWNERS.values().stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(created);
    }

    @Test
    void onlyItsOwnerNamesATable() throws IOException {
        Set<String> named = new TreeSet<>();
        List<String> strangers = new ArrayList<>();
        for (Path file : Product.files(Product.SOURCES)) {
            String owner = ownerOf(Product.SOURCES.relativize(file).toString().replace(File.separatorChar, '.'));
            for (String table : tablesIn(Files.readString(file))) {
                named.add(table);
                if (!OWNERS.getOrDefault(owner, List.of()).contains(table)) {
                    strangers.add(file.getFileName() + " names " + table);
                }
            }
        }

        assertThat(named).contains("view_network", "event", "outbox");
        assertThat(strangers).isEmpty();
    }

    /** A stream's own view is found by the stream's type, so whoever queries it in that way must own it too. */
    @Test
    void onlyItsOwnerQueriesTheViewOfAStream() throws IOException {
        Pattern query = Pattern.compile("(?:ViewTables\\.of|allStates|firstStates|\\.any|idsBy)\\(\\s*(\\w+)\\.STREAM");
        List<String> queried = new ArrayList<>();
        for (Path file : Product.files(Product.SOURCES)) {
            String owner = ownerOf(Product.SOURCES.relativize(file).toString().replace(File.separatorChar, '.'));
            query.matcher(Files.readString(file))
                    .results()
                    .map(found -> found.group(1))
                    .forEach(state -> {
                        queried.add(state);
                        assertThat(Product.CLASSES.stream()
                                        .filter(type -> type.getSimpleName().equals(state))
                                        .map(type -> ownerOf(type.getName().substring(Product.ROOT.length() + 1))))
                                .as("the owner of %s, which %s queries", state, file.getFileName())
                                .containsExactly(owner);
                    });
        }

        assertThat(queried).contains("Network", "Case");
    }

    private static List<String> tablesIn(String source) {
        return LITERAL.matcher(source)
                .results()
                .flatMap(literal -> TABLE.matcher(literal.group()).results())
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .filter(name -> OWNERS.values().stream().anyMatch(tables -> tables.contains(name)))
                .toList();
    }

    private static String ownerOf(String className) {
        return OWNERS.keySet().stream()
                .filter(owner -> className.startsWith(owner + "."))
                .max(Comparator.comparing(String::length))
                .orElse("");
    }
}
