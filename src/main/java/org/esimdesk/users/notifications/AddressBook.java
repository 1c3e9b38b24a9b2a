package org.esimdesk.users.notifications;

import java.time.ZoneId;
import java.util.List;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;

/** Where a party is reached apart from its accounts. The register of contact points knows it. */
public interface AddressBook {
    /** An office's mail address, with the language and time zone in which it reads. */
    record MailContact(String id, String email, Language language, ZoneId zone) {}

    /** Where a party itself says that it is reached: never an address that another party recorded for it. */
    List<MailContact> ownAddresses(Party party);
}
