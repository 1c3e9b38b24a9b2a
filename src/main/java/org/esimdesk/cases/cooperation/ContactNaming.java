package org.esimdesk.cases.cooperation;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.cooperation.CooperationCommand.SetContact;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent.ContactNamed;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.registers.NameMatches;
import org.esimdesk.registers.contactpoints.ContactPoint;
import org.esimdesk.registers.contactpoints.Contacts;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A responding administration names one of its contact points for a case (resolves 4.1). */
@Component
public class ContactNaming {
    public record NameContact(
            String contactPoint, @Prose @Nullable String text) {}

    private final CaseGateway gateway;
    private final Contacts contacts;

    ContactNaming(CaseGateway gateway, Contacts contacts) {
        this.gateway = gateway;
        this.contacts = contacts;
    }

    public void name(RecordContext<Case> context, NameContact name) {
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

    public FormOptions options(RecordContext<Case> context) {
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
