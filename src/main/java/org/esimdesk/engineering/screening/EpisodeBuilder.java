package org.esimdesk.engineering.screening;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esimdesk.engineering.screening.OpenEpisode.Reading;
import org.esimdesk.engineering.screening.OpenEpisode.Topic;
import org.esimdesk.engineering.screening.Unchecked.UncheckedReason;
import org.jspecify.annotations.Nullable;

/** Joins what is found at one position after another into episodes, and counts what could not be checked. */
final class EpisodeBuilder {
    private final List<OpenEpisode> all = new ArrayList<>();
    private final List<OpenEpisode> open = new ArrayList<>();
    private final Map<UncheckedReason, Integer> unchecked = new EnumMap<>(UncheckedReason.class);
    private final Set<UncheckedReason> uncheckedHere = EnumSet.noneOf(UncheckedReason.class);
    private int index;
    private boolean transmitted;
    private TrackResult result = TrackResult.CLEAR;

    /** @param known whether the log says that the terminal transmitted there */
    void moveTo(int position, boolean known) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).last < position - 1) {
                open.remove(i);
            }
        }
        uncheckedHere.clear();
        index = position;
        transmitted = known;
        result = TrackResult.CLEAR;
    }

    /** Notes a gap between the position before and this one. It ends every episode. */
    void gap(double minutes) {
        Reading length = new Reading(minutes, Double.NaN, Double.NaN);
        OpenEpisode gap = new OpenEpisode(Topic.of(EpisodeKind.GAP), index - 1, length);
        gap.extend(index, length, false);
        all.add(gap);
        unchecked.merge(UncheckedReason.GAPS, 1, Integer::sum);
        open.clear();
    }

    OpenEpisode note(Topic topic, Reading reading) {
        OpenEpisode run = find(topic);
        if (run == null) {
            run = new OpenEpisode(topic, index, reading);
            open.add(run);
            all.add(run);
        }
        run.extend(index, reading, transmitted);
        TrackResult own = topic.kind().result();
        result = result == TrackResult.CLEAR || own.compareTo(result) > 0 ? own : result;
        return run;
    }

    /** Counts the current position once for each reason. */
    void unchecked(UncheckedReason reason) {
        if (uncheckedHere.add(reason)) {
            unchecked.merge(reason, 1, Integer::sum);
        }
    }

    Map<UncheckedReason, Integer> unchecked() {
        return unchecked;
    }

    boolean notedHere(Topic topic) {
        OpenEpisode run = find(topic);
        return run != null && run.last == index;
    }

    /** Of the current position. */
    TrackResult result() {
        return uncheckedHere.isEmpty() || result == TrackResult.OUT_OF_VIEW ? result : result.orUnchecked();
    }

    /** In the order of their beginnings. */
    List<OpenEpisode> all() {
        return all;
    }

    private @Nullable OpenEpisode find(Topic topic) {
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).topic.equals(topic)) {
                return open.get(i);
            }
        }
        return null;
    }
}
