package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.atlas.Wgs84;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/** Keeps the registers' answers from one change to the next, for one thread that moves forward in time. */
final class PermissionsCache {
    private final Permissions permissions;
    private final long[] changes;
    private final Map<PermissionKey, Grant> grants = new HashMap<>();
    private List<Sited> feederLinks = List.of();
    private Instant now = Instant.EPOCH;
    private long until = Long.MIN_VALUE;
    private boolean disabled;

    record Sited(FeederLinkSite link, Wgs84.EarthPoint point) {}

    private record PermissionKey(
            Party administration, @Nullable Band band) {}

    PermissionsCache(Permissions permissions, long[] changes) {
        this.permissions = permissions;
        this.changes = changes;
    }

    /** The instants of change in milliseconds, rounded up. Those too far off to fit in a long mean "never". */
    static long[] changesOf(Permissions permissions) {
        return permissions.changes().stream()
                .filter(change -> Math.abs(change.getEpochSecond()) < Long.MAX_VALUE / 2_000)
                .mapToLong(change -> change.plusNanos(999_999).toEpochMilli())
                .sorted()
                .distinct()
                .toArray();
    }

    void moveTo(long epochMillis) {
        if (epochMillis >= until) {
            int found = Arrays.binarySearch(changes, epochMillis);
            int next = found < 0 ? -found - 1 : found + 1;
            until = next < changes.length ? changes[next] : Long.MAX_VALUE;
            now = Instant.ofEpochMilli(epochMillis);
            grants.clear();
            disabled = permissions.disabled(now);
            feederLinks = permissions.feederLinks(now).stream()
                    .map(link -> new Sited(link, Wgs84.point(link.latitude(), link.longitude())))
                    .toList();
        }
    }

    Grant grant(Party administration, @Nullable Band band) {
        PermissionKey question = new PermissionKey(administration, band);
        Grant grant = grants.get(question);
        if (grant == null) {
            grant = permissions.grant(administration, band, now);
            grants.put(question, grant);
        }
        return grant;
    }

    boolean disabled() {
        return disabled;
    }

    List<Sited> feederLinks() {
        return feederLinks;
    }
}
