package org.esimdesk.shared.parties;

import java.time.ZoneId;
import org.esimdesk.shared.refusal.Refusal;

/**
 * The signed-in account behind a request.
 *
 * @param readOnly the request came with a read-only token
 */
public record Actor(
        String account, String name, Party party, Role role, Language language, ZoneId zone, boolean readOnly) {

    public boolean mayChange() {
        return !readOnly && role != Role.AUDITOR;
    }

    /** For an account's own settings, which an auditor may change too. */
    public void checkNotReadOnly() {
        if (readOnly) {
            throw Refusal.forbidden("read-only");
        }
    }

    public void checkMayChange() {
        if (!mayChange()) {
            throw Refusal.forbidden("read-only");
        }
    }

    public boolean isHost() {
        return role == Role.SYSTEM_ADMINISTRATOR;
    }

    public boolean isManager() {
        return role == Role.MANAGER;
    }

    /** Whether it sees what its party's accounts do: their sign-ins, downloads and changes of role. */
    public boolean oversees() {
        return isManager() || isHost() || role == Role.AUDITOR;
    }
}
