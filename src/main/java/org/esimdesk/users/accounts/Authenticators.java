package org.esimdesk.users.accounts;

import java.util.OptionalLong;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.users.totp.Totp;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The keys of authenticator apps. A key is sealed wherever it is kept, also while it waits in a session. */
@Component
public class Authenticators {

    private final JdbcClient jdbc;
    private final StoreWriter writer;
    private final SecretCipher seal;

    Authenticators(JdbcClient jdbc, StoreWriter writer, SecretCipher seal) {
        this.jdbc = jdbc;
        this.writer = writer;
        this.seal = seal;
    }

    public String newSealedKey(String account) {
        return seal.close(account, Ids.bytes(Totp.KEY_BYTES));
    }

    public Totp open(String account, String sealedKey) {
        return new Totp(seal.open(account, sealedKey));
    }

    void add(String account, String sealedKey) {
        jdbc.sql("INSERT INTO authenticator (account, sealed_key, last_step) VALUES (?, ?, 0)")
                .params(account, sealedKey)
                .update();
    }

    /** Whether the code is right and unused. It is then used, and so are all earlier ones. */
    boolean spend(String account, String code) {
        OptionalLong step = jdbc.sql("SELECT sealed_key FROM authenticator WHERE account = ?")
                .param(account)
                .query(String.class)
                .optional()
                .map(key -> open(account, key).stepOf(code, writer.present()))
                .orElse(OptionalLong.empty());
        return step.isPresent()
                && writer.write(() -> jdbc.sql(
                                        "UPDATE authenticator SET last_step = ? WHERE account = ? AND last_step < ?")
                                .params(step.getAsLong(), account, step.getAsLong())
                                .update())
                        == 1;
    }

    void remove(String account) {
        jdbc.sql("DELETE FROM authenticator WHERE account = ?").param(account).update();
    }
}
