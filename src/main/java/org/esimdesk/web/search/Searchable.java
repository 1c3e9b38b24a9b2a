package org.esimdesk.web.search;

import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.parties.Actor;
import org.jspecify.annotations.Nullable;

/** A kind of record that the search box finds. Several may share a name, and then share a heading. */
public interface Searchable {

    /** The path of the records' list, and the prefix of their messages. */
    String name();

    /** Only what the actor may see. */
    Page<SearchMatch> search(Actor actor, SearchQuery query, @Nullable String cursor, int size);
}
