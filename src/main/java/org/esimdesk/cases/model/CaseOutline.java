package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.List;

/**
 * What a list shows of a case at one version.
 *
 * @param entries the recorded register entries that its parties could see by then
 */
public record CaseOutline(
        long version,
        Instant changedAt,
        Stage stage,
        boolean urgent,
        String searchKey,
        List<String> entries,
        Facets facets) {}
