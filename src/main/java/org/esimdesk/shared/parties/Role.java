package org.esimdesk.shared.parties;

import java.util.List;

/** What an account may do for its party. */
public enum Role {
    OFFICER,
    MANAGER,
    AUDITOR,
    NCMC,
    SYSTEM_ADMINISTRATOR;

    public static List<Role> openTo(Party party) {
        if (party.equals(Party.HOST)) {
            return List.of(SYSTEM_ADMINISTRATOR);
        }
        return party.isOperator() ? List.of(NCMC, AUDITOR) : List.of(OFFICER, MANAGER, AUDITOR);
    }
}
