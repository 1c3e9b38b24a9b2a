package org.esimdesk.testing;

import static org.esimdesk.testing.Scenario.NOW;
import static org.esimdesk.testing.Scenario.by;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parties.Party;

/** The parties of the tests of rules, and the stamps of their acts. */
public final class Officials {
    public static final Party DENMARK = new Party("DNK");
    public static final Party NORWAY = new Party("NOR");
    public static final Party GERMANY = new Party("D");
    public static final Party SWEDEN = new Party("S");
    public static final Party BUREAU = Party.BUREAU;
    public static final Party OPERATOR = Party.operator(NORWAY, "Nordsat");
    public static final FileRef LETTER = new FileRef("letter.pdf", "ab".repeat(32), 1_000);

    private Officials() {}

    /** So many days after {@link Scenario#NOW}. */
    public static Instant day(int days) {
        return NOW.plus(Duration.ofDays(days));
    }

    public static EventMetadata at(Instant when, Party party) {
        return new EventMetadata(when, when, "account-of-" + party.id(), "Somebody", party, null, null);
    }

    /** An act of a party with no accounts, which another enters from its letter. */
    public static EventMetadata recorded(Party recorder, Party absent) {
        return by(recorder).forParty(absent).from(new EventMetadata.Letter(LocalDate.parse("2026-03-13"), LETTER));
    }
}
