package org.esimdesk.users.accounts;

import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.AccountCommand.EnrolSecondStep;
import org.esimdesk.users.accounts.AccountCommand.RemoveSecondStep;
import org.esimdesk.users.accounts.AccountCommand.RenewRecoveryCodes;
import org.esimdesk.users.accounts.AccountCommand.ResetSecondStep;
import org.esimdesk.users.accounts.AccountCommand.UseRecoveryCode;
import org.springframework.stereotype.Component;

/** Sets up, checks and ends an account's second step: each change stores its event and its secrets in one write. */
@Component
public class SecondSteps {

    private final Store store;
    private final Accounts accounts;
    private final Authenticators authenticators;
    private final RecoveryCodes recoveryCodes;
    private final Tokens tokens;

    SecondSteps(
            Store store, Accounts accounts, Authenticators authenticators, RecoveryCodes recoveryCodes, Tokens tokens) {
        this.store = store;
        this.accounts = accounts;
        this.authenticators = authenticators;
        this.recoveryCodes = recoveryCodes;
        this.tokens = tokens;
    }

    public boolean isOn(String username) {
        return accounts.named(username)
                .filter(account -> account.secondStep().isOn())
                .isPresent();
    }

    /** As {@link Accounts#resetAtServer}, for somebody who has also lost the app and the recovery codes. */
    public String resetAtServer(String username) {
        return store.writer().write(() -> {
            String link = accounts.resetAtServer(username);
            if (isOn(username)) {
                String id = accounts.named(username).orElseThrow().id();
                reset(id, new ResetSecondStep(null), Accounts.atServer(store.now()));
            }
            return link;
        });
    }

    /** Returns the recovery codes. */
    public List<String> enrol(String id, String sealedKey, String code) {
        return store.writer().write(() -> {
            accounts.sendOwn(id, new EnrolSecondStep());
            authenticators.add(id, sealedKey);
            if (!authenticators.spend(id, code)) {
                throw wrongCode();
            }
            // The existing tokens were made without the second step, and would be a way round it.
            tokens.revokeAll(id);
            return recoveryCodes.replace(id);
        });
    }

    /** Uses up a code of the app or a recovery code. A wrong one writes nothing. */
    public boolean spend(String id, String code) {
        if (!recoveryCodes.has(id, code)) {
            return authenticators.spend(id, code);
        }
        return store.writer().write(() -> {
            boolean unused = recoveryCodes.remove(id, code);
            if (unused) {
                accounts.sendOwn(id, new UseRecoveryCode());
            }
            return unused;
        });
    }

    public List<String> renewRecoveryCodes(String id) {
        return store.writer().write(() -> {
            accounts.sendOwn(id, new RenewRecoveryCodes());
            return recoveryCodes.replace(id);
        });
    }

    public void remove(String id) {
        store.writer().run(() -> {
            accounts.sendOwn(id, new RemoveSecondStep());
            forget(id);
        });
    }

    void reset(String id, ResetSecondStep reset, EventMetadata metadata) {
        store.send(Account.STREAM, id, reset, metadata);
        forget(id);
        // Whoever found the device may have made tokens with it.
        tokens.revokeAll(id);
    }

    public static Refusal wrongCode() {
        return Refusal.of(Refusal.Kind.UNAUTHENTICATED, "wrong-code");
    }

    private void forget(String id) {
        authenticators.remove(id);
        recoveryCodes.removeAll(id);
    }
}
