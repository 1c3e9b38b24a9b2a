package org.esimdesk.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.esimdesk.app.cli.Launcher;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.MovableClock;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.Passwords;
import org.esimdesk.users.accounts.Profile;
import org.esimdesk.users.accounts.Tokens;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.util.FileSystemUtils;

/** The real application, in this process, on a temporary folder and a free loopback port. */
public final class Portal implements AutoCloseable {
    /** The password of every account that {@link #account} makes. */
    public static final String PASSWORD = "correct horse battery";

    /** A hash states its own cost, and the tests sign in hundreds of times. */
    private static final Passwords.PasswordHash CHEAP_HASH =
            new Passwords.PasswordHash(new Argon2PasswordEncoder(16, 32, 1, 8, 1).encode(PASSWORD));

    private static final String DATABASE = "database";
    private static final String POSTGRESQL = "postgresql";

    private record Kind(boolean demo, boolean onPostgres) {}

    private static final Map<Kind, Portal> SHARED = new HashMap<>();
    private static final Deque<AutoCloseable> LEFT_OPEN = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Portal::closeWhatIsLeft));
    }

    private final Path folder;
    private final ConfigurableApplicationContext context;

    private final AtomicInteger accountsMade = new AtomicInteger();

    private Portal(Path folder, boolean demo, String... properties) {
        this.folder = folder;
        List<String> settings = new ArrayList<>(List.of(properties));
        settings.addAll(List.of(
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--server.shutdown=immediate",
                "--logging.level.requests=warn",
                "--spring.main.register-shutdown-hook=false"));
        context = new Launcher(folder, settings).serve(demo, ready -> {});
    }

    /** Without the demo, and shared by all tests: leave its clock alone, and expect other tests' records in it. */
    public static Portal shared() {
        return once(false);
    }

    /** The demo, shared in the same way. */
    public static Portal demo() {
        return once(true);
    }

    /** An empty installation for the caller alone, who closes it. Each property is {@code --name=value}. */
    public static Portal fresh(String... properties) {
        return new Portal(temporaryFolder(), false, onChosenDatabase(properties));
    }

    /** The installation in this folder, or a new one. Closing it deletes the folder too. */
    public static Portal on(Path folder, String... properties) {
        return new Portal(folder, false, properties);
    }

    /** Whether the portals that tests ask for keep their data in PostgreSQL: {@code -Ddatabase=postgresql}. */
    public static boolean onPostgres() {
        return POSTGRESQL.equals(System.getProperty(DATABASE));
    }

    public static void choosePostgres(boolean chosen) {
        System.setProperty(DATABASE, chosen ? POSTGRESQL : "h2");
    }

    /** The last one given is closed first. */
    static void closeAtExit(AutoCloseable shared) {
        LEFT_OPEN.push(shared);
    }

    private static void closeWhatIsLeft() {
        for (AutoCloseable shared : LEFT_OPEN) {
            try {
                shared.close();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static String[] onChosenDatabase(String... properties) {
        return onPostgres()
                ? Stream.concat(
                                Stream.of(properties),
                                Stream.of(PostgresServer.shared().newDatabase()))
                        .toArray(String[]::new)
                : properties;
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("esim-desk-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static synchronized Portal once(boolean demo) {
        return SHARED.computeIfAbsent(new Kind(demo, onPostgres()), unused -> {
            Portal portal = new Portal(temporaryFolder(), demo, onChosenDatabase());
            closeAtExit(portal);
            return portal;
        });
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public <T> Collection<T> beans(Class<T> type) {
        return context.getBeansOfType(type).values();
    }

    public MovableClock clock() {
        return bean(MovableClock.class);
    }

    /** Its address, with no slash at the end. */
    public String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    /** @param party a symbol, {@code Bureau}, {@code Host}, or an operator as {@code NOR/Its Name} */
    public Member account(String party, Role role) {
        return account(new Party(party), role, Language.EN, ZoneOffset.UTC);
    }

    /** A new active account, with an API token. */
    public Member account(Party party, Role role, Language language, ZoneId zone) {
        int number = accountsMade.incrementAndGet();
        String username = Names.kebab(role) + "." + number;
        String token = Ids.secret();
        Accounts accounts = bean(Accounts.class);
        StoreWriter writer = bean(StoreWriter.class);
        return writer.write(() -> {
            EventMetadata metadata = new EventMetadata(writer.now(), writer.now(), "test", "Test", party, null, null);
            String id =
                    accounts.invite(username, party, role, new Profile("Person " + number, language, zone), metadata);
            accounts.setPassword(id, CHEAP_HASH);
            bean(Tokens.class).add(id, "Tests", token, false, Duration.ofDays(730));
            return new Member(url(), accounts.actor(username).orElseThrow(), username, token);
        });
    }

    public Api api(String token) {
        return new Api(url(), token);
    }

    /** A browser with no cookies yet. */
    public Visitor visitor() {
        return new Visitor(url());
    }

    /** Leaves its folder for the next process. */
    public void stop() {
        context.close();
    }

    @Override
    public void close() {
        stop();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
