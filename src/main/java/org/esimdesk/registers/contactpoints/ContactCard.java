package org.esimdesk.registers.contactpoints;

import org.esimdesk.registers.Custody;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** A contact point as the page of a case or a network shows it. */
public record ContactCard(
        String id,
        Party party,
        @Nullable Party recordedBy,
        @Nullable Ref network,
        @Inline ContactDetails details) {
    public static ContactCard of(ContactPoint point) {
        Custody custody = point.custody();
        return new ContactCard(
                point.id(),
                custody.owner(),
                custody.awaitsReview() ? custody.recordedBy() : null,
                point.network(),
                point.details());
    }
}
