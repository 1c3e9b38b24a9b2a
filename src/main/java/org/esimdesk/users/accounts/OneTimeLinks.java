package org.esimdesk.users.accounts;

import java.io.Serializable;
import java.time.Duration;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** One-time links, kept only as hashes: to set up the portal, accept an invitation or replace a lost password. */
@Component
public class OneTimeLinks {

    public static final Duration VALID_FOR = Duration.ofDays(7);

    /** Stands for the account that the set-up link will make. */
    public static final String FIRST_ACCOUNT = "first";

    /** A link's hash. It identifies the link and cannot be used as one, so a session may hold it. */
    public record LinkKey(String hash) implements Serializable {
        public static LinkKey of(String secret) {
            return new LinkKey(Sha256.hex(secret));
        }
    }

    private final JdbcClient jdbc;
    private final StoreWriter writer;

    OneTimeLinks(JdbcClient jdbc, StoreWriter writer) {
        this.jdbc = jdbc;
        this.writer = writer;
    }

    /** The path of a new set-up link. Each node prints its own, and using one ends them all. */
    public String issueSetUp() {
        return "/set-up/" + writer.write(() -> secretFor(FIRST_ACCOUNT));
    }

    String issue(String account) {
        cancel(account);
        return "/welcome/" + secretFor(account);
    }

    /** The account that a link is for. */
    public String redeemableBy(LinkKey link) {
        return jdbc.sql("SELECT account FROM one_time_link WHERE secret_hash = ? AND expires_at > ?")
                .params(Sql.values(link.hash(), writer.present()))
                .query(String.class)
                .optional()
                .orElseThrow(OneTimeLinks::spent);
    }

    public static Refusal spent() {
        return Refusal.of(Refusal.Kind.NOT_FOUND, "link-spent", VALID_FOR.toDays());
    }

    public void cancel(String account) {
        jdbc.sql("DELETE FROM one_time_link WHERE account = ?").param(account).update();
    }

    private String secretFor(String account) {
        String secret = Ids.secret();
        jdbc.sql("INSERT INTO one_time_link (secret_hash, account, expires_at) VALUES (?, ?, ?)")
                .params(Sql.values(
                        LinkKey.of(secret).hash(), account, writer.now().plus(VALID_FOR)))
                .update();
        return secret;
    }
}
