package org.esimdesk.oversight.statistics;

import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.NamedView;

/**
 * What a figure counts: rows of a view, known as {@code f}, whose {@code id} is that of a resource's record. The count and
 * the list behind it both come from it, so they cannot disagree.
 *
 * @param scope which rows the report is about
 * @param which those of them that this figure counts
 */
record CountedRows(String figure, Object label, String resource, NamedView view, Condition scope, Condition which) {
    /** For the resource's own table, {@code v}. */
    Condition records() {
        return scope.and(which).inside("EXISTS (SELECT 1 FROM " + view.from() + " WHERE f.id = v.id AND %s)");
    }
}
