package org.esimdesk.cases;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.CaseCommand.SetContact;
import org.esimdesk.cases.CaseEvent.ContactNamed;
import org.esimdesk.contacts.ContactPoint;
import org.esimdesk.contacts.Contacts;
import org.esimdesk.desks.Attempt;
import org.esimdesk.fields.Prose;
import org.esimdesk.forms.Offers;
import org.esimdesk.refusal.Choice;
import org.esimdesk.registers.Matches;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A responding administration names one of its contact points for a case (resolves 4.1). */
@Component
class ContactNaming {
    record NameContact(String contactPoint, @Prose @Nullable String text) {}

    private final Cases cases;
    private final Contacts contacts;

    ContactNaming(Cases cases, Contacts contacts) {
        this.cases = cases;
        this.contacts = contacts;
    }

    void name(Attempt<Case> attempt, NameContact name) {
        String text = name.contactPoint();
        List<ContactPoint> matches = nameable(attempt).stream()
                .filter(point -> Stream.of(
                                point.id(), point.name(), point.details().email())
                        .anyMatch(text::equalsIgnoreCase))
                .toList();
        ContactPoint point = Matches.one(matches, "contactPoint", text, "unknown-contact-point", ContactNaming::label);
        ContactNamed named = new ContactNamed(
                point.ref(), point.details().email(), point.details().telephone(), name.text());
        cases.send(
                attempt,
                new SetContact(named, point.custody().holdsForRecorderAlone() ? List.of(point.id()) : List.of()));
    }

    Offers offers(Attempt<Case> attempt) {
        return Offers.NONE.choose(
                "contactPoint",
                nameable(attempt).stream()
                        .map(point -> new Choice(point.id(), label(point)))
                        .toList());
    }

    private List<ContactPoint> nameable(Attempt<Case> attempt) {
        return contacts.nameable(attempt.stamp().acting(), attempt.actor().party());
    }

    private static Object label(ContactPoint point) {
        return List.of(point.name(), point.details().email());
    }
}
