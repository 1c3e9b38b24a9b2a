package org.esimdesk.cases.cooperation;

import java.util.List;
import org.esimdesk.cases.model.CaseEvent.ContactNamed;
import org.esimdesk.cases.model.CaseEvent.MailQueued;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Prose;
import org.jspecify.annotations.Nullable;

/** What can be asked of a case about cooperation (resolves 4.1). */
public sealed interface CooperationCommand {
    record NoteMail(MailQueued mail) implements CooperationCommand {}

    record Acknowledge(@Prose @Nullable String text) implements CooperationCommand {}

    record SetContact(ContactNamed contact, List<String> entries) implements CooperationCommand {}

    record RequestInformation(String to, @Prose String text) implements CooperationCommand {}

    record ProvideInformation(String request, @Prose String text, boolean unable) implements CooperationCommand {}

    record Dispute(@Prose String text) implements CooperationCommand {}

    record Message(@Prose String text) implements CooperationCommand {}

    record Share(FileRef file, @Nullable String text) implements CooperationCommand {}
}
