package org.esimdesk.cases;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.CaseCommand.SetContact;
import org.esimdesk.cases.CaseEvent.ContactNamed;
import org.esimdesk.contacts.ContactPoint;
import org.esimdesk.contacts.Contacts;
import org.esimdesk.desks.RecordContext;
import org.esimdesk.fields.Prose;
import org.esimdesk.forms.FormOptions;
import org.esimdesk.refusal.Choice;
import org.esimdesk.registers.NameMatches;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A responding administration names one of its contact points for a case (resolves 4.1). */
@Component
class ContactNaming {
    record NameContact(String contactPoint, @Prose @Nullable String text) {}

    private final CaseGateway gateway;
    private final Contacts contacts;

    ContactNaming(CaseGateway gateway, Contacts contacts) {
        this.gateway = gateway;
        this.contacts = contacts;
    }

    void name(RecordContext<Case> context, NameContact name) {
        String text = name.contactPoint();
        List<ContactPoint> matches = nameable(context).stream()
                .filter(point -> Stream.of(
                                point.id(), point.name(), point.details().email())
                        .anyMatch(text::equalsIgnoreCase))
                .toList();
        ContactPoint point =
                NameMatches.one(matches, "contactPoint", text, "unknown-contact-point", ContactNaming::label);
        ContactNamed named = new ContactNamed(
                point.ref(), point.details().email(), point.details().telephone(), name.text());
        gateway.send(
                context,
                new SetContact(named, point.custody().holdsForRecorderAlone() ? List.of(point.id()) : List.of()));
    }

    FormOptions offers(RecordContext<Case> context) {
        return FormOptions.NONE.choose(
                "contactPoint",
                nameable(context).stream()
                        .map(point -> new Choice(point.id(), label(point)))
                        .toList());
    }

    private List<ContactPoint> nameable(RecordContext<Case> context) {
        return contacts.nameable(context.metadata().acting(), context.actor().party());
    }

    private static Object label(ContactPoint point) {
        return List.of(point.name(), point.details().email());
    }
}
