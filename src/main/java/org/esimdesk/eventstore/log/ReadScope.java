package org.esimdesk.eventstore.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esimdesk.shared.merkle.Leaf;
import org.jspecify.annotations.Nullable;

/** What one request, or one write, has learned of the log so far. {@link LogTail} keeps it for the thread. */
final class ReadScope {

    /** The streams that will be asked for, which the next read fetches together. */
    final Set<StreamKey> expected = new HashSet<>();

    /** The streams that this write has sent commands to. No other thread may see them until it commits. */
    final Map<StreamKey, FoldedStream> written = new HashMap<>();

    /** What the running command has appended, until it is folded. */
    final List<Leaf> appended = new ArrayList<>();

    /** Absent until the database has been asked. */
    @Nullable
    LogPosition position;
}
