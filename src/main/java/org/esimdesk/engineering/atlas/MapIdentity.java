package org.esimdesk.engineering.atlas;

import java.util.List;

/**
 * Which map a result was worked out on.
 *
 * @param edition of the built-in map
 * @param officialLines the ids of those that replaced a part of it, in the order in which they were applied
 */
public record MapIdentity(String edition, List<String> officialLines) {}
