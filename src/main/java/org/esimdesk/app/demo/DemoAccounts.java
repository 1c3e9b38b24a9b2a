package org.esimdesk.app.demo;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.Passwords;
import org.esimdesk.users.accounts.Profile;
import org.esimdesk.users.accounts.Tokens;
import org.esimdesk.users.signin.PublicAccounts;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The demo's accounts. Their password and tokens are public, which is why the demo listens on loopback only. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty("esim.demo")
class DemoAccounts {
    static final String OPERATOR = "Demo Satellite Operator";
    private static final String PASSWORD = "demo";

    /** Its name is that of its post, since no such people exist. */
    private record DemoMember(String username, Party party, Role role, String zone) {
        Profile profile() {
            Language language = party.id().equals("OMA") ? Language.AR : Language.EN;
            return new Profile(username, language, ZoneId.of(zone));
        }
    }

    private static final List<DemoMember> MEMBERS = Stream.of(
                    staff("DNK", "Europe/Copenhagen"),
                    staff("D", "Europe/Berlin"),
                    staff("NOR", "Europe/Oslo"),
                    staff("OMA", "Asia/Muscat"),
                    Stream.of(
                            new DemoMember("officer.bureau", Party.BUREAU, Role.OFFICER, "Europe/Zurich"),
                            new DemoMember("ncmc.nor", Party.operator(new Party("NOR"), OPERATOR), Role.NCMC, "UTC"),
                            new DemoMember("administrator", Party.HOST, Role.SYSTEM_ADMINISTRATOR, "UTC")))
            .flatMap(Function.identity())
            .toList();

    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;

    DemoAccounts(Accounts accounts, Passwords passwords, Tokens tokens) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    @Bean
    static PublicAccounts publicAccounts() {
        return new PublicAccounts(
                PASSWORD,
                MEMBERS.stream()
                        .map(DemoMember::party)
                        .distinct()
                        .map(party -> new PublicAccounts.AccountGroup(
                                party,
                                MEMBERS.stream()
                                        .filter(member -> member.party.equals(party))
                                        .map(DemoMember::username)
                                        .toList()))
                        .toList());
    }

    /** The host lets each administration's manager in, who invites the rest. The Bureau's one officer comes from itself. */
    void create(Instant now) {
        Passwords.PasswordHash hash = passwords.hash(PASSWORD);
        for (DemoMember member : MEMBERS.stream()
                .sorted(Comparator.comparing(any -> any.role != Role.MANAGER))
                .toList()) {
            Party own = member.party.answerable();
            EventMetadata inviter = member.role == Role.MANAGER
                    ? Accounts.atServer(now)
                    : accounts.actor("manager." + own.id().toLowerCase(Locale.ROOT))
                            .map(manager -> EventMetadata.of(manager, now))
                            .orElseGet(() -> new EventMetadata(now, now, "server", "", own, null, null));
            String id = accounts.invite(member.username, member.party, member.role, member.profile(), inviter);
            accounts.setPassword(id, hash);
            tokens.add(id, "demo", "demo-" + member.username, false, Duration.ofDays(36_500));
        }
    }

    private static Stream<DemoMember> staff(String symbol, String zone) {
        return Stream.of(Role.OFFICER, Role.MANAGER, Role.AUDITOR)
                .map(role -> new DemoMember(
                        Names.kebab(role) + "." + symbol.toLowerCase(Locale.ROOT), new Party(symbol), role, zone));
    }
}
