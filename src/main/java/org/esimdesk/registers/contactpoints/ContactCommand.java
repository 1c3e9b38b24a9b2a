package org.esimdesk.registers.contactpoints;

import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;

sealed interface ContactCommand {
    record Designate(String id, @Nullable Ref network, ContactDetails details) implements ContactCommand {}

    record Change(@Inline ContactDetails details, @Prose String reason) implements ContactCommand {}

    record Confirm() implements ContactCommand {}

    record HandOver(Ref successor) implements ContactCommand {}

    record Retire(@Prose String reason) implements ContactCommand {}
}
