package org.esimdesk.web.resources;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;

/** How a resource makes a new record. */
public interface CreateAction<I extends Record> {

    Class<I> input();

    /** Refuses an actor who can never make one. */
    void guard(Actor actor);

    ActionResult create(Actor actor, I input, EventMetadata metadata);

    default FormOptions options(Actor actor) {
        return FormOptions.NONE;
    }

    /** What the form starts with. */
    default FormData initial(Actor actor) {
        return new FormData();
    }

    /** Whether it can be entered from the letter of a party that has no accounts. */
    default boolean recordable() {
        return false;
    }

    /** The party that {@code onBehalfOf} names, or a refusal if the actor may not record for it. */
    default Party recordFor(Actor actor, String party) {
        throw Refusal.invalid(MetadataFields.ON_BEHALF_OF, "unknown-field");
    }

    /** Whether its package serves {@code /NAME/new} itself, in place of the usual form. */
    default boolean hasOwnPage() {
        return false;
    }
}
