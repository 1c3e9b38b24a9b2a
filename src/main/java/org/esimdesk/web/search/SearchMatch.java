package org.esimdesk.web.search;

import java.util.List;

/**
 * A record that a search found.
 *
 * @param texts those in which the words may stand, all of them open to the reader
 */
public record SearchMatch(String id, Object title, String path, List<String> texts) {}
