package org.esimdesk.registers.contactpoints;

import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.notifications.AddressBook;
import org.springframework.stereotype.Component;

/** Notices go to an administration's focal points, and to the permanent contacts of an operator's networks. */
@Component
class ContactAddressBook implements AddressBook {
    private final Contacts contacts;
    private final ServedNetworks networks;

    ContactAddressBook(Contacts contacts, ServedNetworks networks) {
        this.contacts = contacts;
        this.networks = networks;
    }

    @Override
    public List<MailContact> ownAddresses(Party party) {
        List<ContactPoint> own = party.isOperator()
                ? contacts.confirmed(List.of(), networks.runBy(party))
                : contacts.confirmed(List.of(party), List.of());
        return own.stream().map(ContactPoint::mailContact).toList();
    }
}
