package org.esimdesk.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.testing.Answers;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.WebPage;
import org.esimdesk.testing.Zips;
import org.esimdesk.users.signin.AccountHistory;
import tools.jackson.databind.JsonNode;

/** What one release wrote, in {@code src/test/resources/released/FORMAT}. Its files are never changed. */
public record Fixture(Path folder) {
    static final Path ALL = Path.of("src", "test", "resources", "released");

    /**
     * What the release answered, and what it takes to sign in.
     *
     * @param authenticatorKey of the account {@code username}
     */
    record Witness(String username, String authenticatorKey, List<Seen> answers) {}

    /** @param path below {@code /api/v1} */
    record Seen(String token, String path, JsonNode answer) {}

    public static List<Fixture> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.sorted().map(Fixture::new).toList();
        }
    }

    Path store() {
        return folder.resolve("store.zip");
    }

    public Path backup() {
        return folder.resolve("backup.zip");
    }

    public Path dossier() {
        return folder.resolve("dossier.zip");
    }

    public Path key() {
        return folder.resolve("key.txt");
    }

    Path witnessFile() {
        return folder.resolve("witness.json.gz");
    }

    public Path unpackStore(Path into) throws IOException {
        Files.createDirectories(into);
        for (Map.Entry<String, byte[]> file :
                Zips.unpack(Files.readAllBytes(store())).entrySet()) {
            Files.write(into.resolve(file.getKey()), file.getValue());
        }
        return into;
    }

    /** A later release may add to an answer, and must take nothing away. */
    public void expectWholeIn(Portal portal) throws IOException {
        Witness witness;
        try (InputStream json = new GZIPInputStream(Files.newInputStream(witnessFile()))) {
            witness = Json.MAPPER.readValue(json, Witness.class);
        }
        assertThat(witness.answers)
                .isNotEmpty()
                .flatMap(seen -> Answers.lost(
                                seen.path,
                                seen.answer,
                                portal.api(seen.token).get(seen.path).json())
                        .toList())
                .isEmpty();

        WebPage asking = portal.visitor().signIn(witness.username, Portal.PASSWORD);
        assertThat(AccountHistory.enterCode(
                                asking,
                                witness.authenticatorKey,
                                portal.clock().instant().plusSeconds(30))
                        .expect(200)
                        .select(".who"))
                .isNotEmpty();
    }
}
