package org.esimdesk.users.accounts;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Personal API tokens, kept only as hashes. */
@Component
public class Tokens {

    private static final int MOST_PER_ACCOUNT = 20;

    public record Token(String id, String account, String name, boolean readOnly, Instant expiresAt) {}

    private final JdbcClient jdbc;
    private final StoreWriter writer;

    Tokens(JdbcClient jdbc, StoreWriter writer) {
        this.jdbc = jdbc;
        this.writer = writer;
    }

    public void add(String account, String name, String secret, boolean readOnly, Duration life) {
        writer.run(() -> {
            if (of(account).size() >= MOST_PER_ACCOUNT) {
                throw Refusal.conflict("too-many-tokens", MOST_PER_ACCOUNT);
            }
            jdbc.sql("""
                            INSERT INTO api_token (id, account, name, secret_hash, read_only, expires_at)
                            VALUES (?, ?, ?, ?, ?, ?)""")
                    .params(Sql.values(
                            Ids.next(),
                            account,
                            name,
                            Sha256.hex(secret),
                            readOnly,
                            writer.now().plus(life)))
                    .update();
        });
    }

    public Optional<Token> find(String secret) {
        return select("secret_hash", Sha256.hex(secret)).stream()
                .filter(token -> token.expiresAt().isAfter(writer.present()))
                .findFirst();
    }

    public List<Token> of(String account) {
        return select("account", account);
    }

    public void revoke(String account, String id) {
        writer.run(() -> jdbc.sql("DELETE FROM api_token WHERE account = ? AND id = ?")
                .params(account, id)
                .update());
    }

    public void revokeAll(String account) {
        of(account).forEach(token -> revoke(account, token.id()));
    }

    private List<Token> select(String column, String value) {
        return jdbc.sql("SELECT * FROM api_token WHERE " + column + " = ? ORDER BY expires_at, id")
                .param(value)
                .query((row, n) -> new Token(
                        row.getString("id"),
                        row.getString("account"),
                        row.getString("name"),
                        row.getBoolean("read_only"),
                        Sql.instant(row, "expires_at")))
                .list();
    }
}
