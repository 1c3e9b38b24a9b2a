package org.esimdesk.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.log.EventCodec;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.oversight.backup.Backup;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Zips;
import org.esimdesk.users.signin.AccountHistory;
import org.esimdesk.web.resources.Resource;
import org.h2.mvstore.MVStore;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** {@code mvn -Pfixture -Dformat=N}: writes a new format's fixture, by real commands that give every type of event. */
public final class FixtureWriter {
    private static final List<String> STORE_FILES = List.of("esim-desk.mv.db", "signing.key");

    private FixtureWriter() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("esim-desk-fixture");
        GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());
        mail.start();
        try {
            Fixture fixture = new Fixture(Files.createDirectory(scratch.resolve("fixture")));
            write(fixture, scratch.resolve("store"), mail.getSmtp().getPort());
            FileSystemUtils.copyRecursively(
                    fixture.folder(),
                    Files.createDirectory(Files.createDirectories(Fixture.ALL).resolve(args[0])));
        } finally {
            mail.stop();
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private static void write(Fixture fixture, Path store, int mailPort) throws IOException {
        // A case notes new targets only when they differ from those that it was opened with.
        Portal portal = Portal.on(store, "--esim.targets.acknowledge-days=3");
        ApiRecord report;
        try {
            report = ApiRecord.create(
                    portal.account("EST", Role.MANAGER), "cases", Samples.report("An unknown carrier"));
        } finally {
            portal.stop();
        }

        portal = Portal.on(store, "--spring.mail.host=127.0.0.1", "--spring.mail.port=" + mailPort);
        try {
            play(portal, report, fixture);
        } finally {
            portal.stop();
        }

        String database = store.resolve(STORE_FILES.get(0)).toString();
        MVStore.compact(database, database + ".packed", false, null);
        Zips.pack(
                Map.of(
                        STORE_FILES.get(0),
                        Files.readAllBytes(Path.of(database + ".packed")),
                        STORE_FILES.get(1),
                        Files.readAllBytes(store.resolve(STORE_FILES.get(1)))),
                fixture.store());
    }

    private static void play(Portal portal, ApiRecord report, Fixture fixture) throws IOException {
        Cast cast = new Cast(portal);
        Member manager = portal.account("EST", Role.MANAGER);
        new CaseHistory(portal, cast, report).play();
        new RegisterHistory(portal, cast).play();
        FileHistory.play(cast);
        AccountHistory.play(portal, manager);
        Member careful = portal.account("EST", Role.OFFICER);
        String key = AccountHistory.enrol(portal, careful);
        cast.affected.api().post("/drafts", Map.of("title", "Not yet sent")).id();

        Set<String> types = portal.bean(EventCodec.class).names();
        assertThat(portal.bean(JdbcClient.class)
                        .sql("SELECT DISTINCT event_type FROM event")
                        .query(String.class)
                        .list())
                .containsAll(types);
        assertThat(report.events(cast.affected))
                .containsAll(
                        types.stream().filter(type -> type.startsWith("case.")).toList());

        List<Fixture.Seen> answers = Stream.of(
                        manager, cast.notifying, cast.operator, cast.outsider, portal.account("Bureau", Role.OFFICER))
                .flatMap(reader -> seenBy(reader, portal))
                .toList();
        try (OutputStream json = new GZIPOutputStream(Files.newOutputStream(fixture.witnessFile()))) {
            Json.MAPPER.writeValue(json, new Fixture.Witness(careful.username(), key, answers));
        }
        Files.write(fixture.dossier(), cast.affected.api().download(report.path() + "/dossier"));
        Files.write(fixture.key(), cast.affected.api().download("/log/key"));
        portal.bean(Backup.class).write(fixture.backup());
    }

    /** Each record is asked for as it stands now, so that the passing of time changes no answer. */
    private static Stream<Fixture.Seen> seenBy(Member reader, Portal portal) {
        Instant now = portal.bean(StoreWriter.class).lastRecordedAt();
        Stream<String> records = portal.beans(Resource.class).stream()
                .map(resource -> "/" + resource.name())
                .flatMap(list -> reader.api().get(list + "?limit=200").each("/items", "/id").stream()
                        .map(id -> list + "/" + id));
        return Stream.concat(
                        Stream.of("/drafts"),
                        records.flatMap(path -> Stream.of(path + "?at=" + now, path + "/events?limit=200")))
                .map(path -> new Fixture.Seen(
                        reader.token(), path, reader.api().get(path).expect(200).json()));
    }
}
