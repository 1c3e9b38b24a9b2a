package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;

/** One text or one sheet, out of whatever it was packed in. It can be read once, during the visit. */
public interface TableSource {

    /** Its path inside the archive, or the sheet's name. Empty for a file that holds nothing else. */
    String name();

    /** @param headerScore how much a row looks like the header, which tells a text's separator */
    Rows rows(ToIntFunction<List<String>> headerScore) throws IOException;
}
