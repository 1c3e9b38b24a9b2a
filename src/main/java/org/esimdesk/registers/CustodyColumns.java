package org.esimdesk.registers;

import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * The columns with which every register's view begins. {@link EntryAccess} tests them.
 *
 * @param holdsFor see {@link Custody#holdsFor}
 */
public record CustodyColumns(Party owner, @Nullable Party recordedBy, String holdsFor, boolean awaitsReview) {
    public static CustodyColumns of(RegisterEntry entry) {
        Custody custody = entry.custody();
        return new CustodyColumns(custody.owner(), custody.recordedBy(), custody.holdsFor(), custody.awaitsReview());
    }
}
