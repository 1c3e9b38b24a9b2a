package org.esimdesk.web.export;

import java.util.List;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.Resource;

/** The columns of a resource's export. Without a bean of this type, a resource is exported with the columns of its list. */
public interface ExportLayout {
    Resource<?> resource();

    /** The message key of each heading. */
    List<String> labels();

    Page<Listing.RowValues> values(Actor actor, PageQuery query);
}
