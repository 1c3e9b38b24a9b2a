package org.esimdesk.shared.tabular;

import java.io.IOException;

/** A cursor over the rows that are not empty. */
public interface Rows {

    /** Moves on; false at the end. */
    boolean next() throws IOException;

    /** The same object each time, filled anew. */
    Row row();

    /** What parts the cells; empty in a workbook. */
    String separator();
}
