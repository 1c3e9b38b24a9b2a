package org.esimdesk.shared.tabular;

import java.io.IOException;

/** A cursor over the rows that are not empty. */
public interface Rows {

    /** Moves on; false at the end. */
    boolean next() throws IOException;

    /** Valid until the next move: most cursors fill one object again and again. */
    Row row();

    /** The character between the cells; empty unless the rows are delimited text. */
    String separator();
}
