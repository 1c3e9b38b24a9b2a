package org.esimdesk.users.accounts;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.parsing.TypedText;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Codes that each stand in once for the app. With 79 random bits apiece, a fast hash protects them. */
@Component
public class RecoveryCodes {

    private static final int COUNT = 10;
    private static final int LENGTH = 16;

    /** Without the signs that are mistaken for each other on paper. */
    private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

    private final JdbcClient jdbc;

    RecoveryCodes(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<String> replace(String account) {
        removeAll(account);
        List<String> codes = Stream.generate(() -> Ids.from(ALPHABET, LENGTH).replaceAll(".{4}(?!$)", "$0-"))
                .limit(COUNT)
                .toList();
        codes.forEach(code -> jdbc.sql("INSERT INTO recovery_code (account, code_hash) VALUES (?, ?)")
                .params(account, hash(account, code))
                .update());
        return codes;
    }

    public int left(String account) {
        return hashes(account).size();
    }

    boolean has(String account, String code) {
        return hashes(account).contains(hash(account, code));
    }

    boolean remove(String account, String code) {
        return jdbc.sql("DELETE FROM recovery_code WHERE account = ? AND code_hash = ?")
                        .params(account, hash(account, code))
                        .update()
                == 1;
    }

    void removeAll(String account) {
        jdbc.sql("DELETE FROM recovery_code WHERE account = ?").param(account).update();
    }

    private List<String> hashes(String account) {
        return jdbc.sql("SELECT code_hash FROM recovery_code WHERE account = ?")
                .param(account)
                .query((row, n) -> row.getString(1))
                .list();
    }

    private static String hash(String account, String code) {
        return Sha256.hex(account + " " + TypedText.identifierKey(code));
    }
}
