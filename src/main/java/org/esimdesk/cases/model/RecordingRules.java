package org.esimdesk.cases.model;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Refusal;

/** What a party may not enter from another's letter, since it would rid itself of a duty or another of its hold. */
public final class RecordingRules {
    /** A measure ends every responding party's duty to take one. An affected administration that can record it does so. */
    public static final CaseRule MEASURE = CaseRule.requiring(
            (it, act) -> !byInterestedParty(it, act)
                    || act.party().equals(it.parties().affected())
                    || !it.routedFor().equals(it.parties().affected()),
            () -> Refusal.forbidden("recorder-is-interested"));

    /** A closure would cancel the open measures of others. */
    public static final CaseRule CLOSURE = CaseRule.requiring(
            (it, act) -> !byInterestedParty(it, act)
                    || it.measures()
                            .where(measure -> measure.open()
                                    && measure.recordedBy() == null
                                    && !measure.owner().equals(act.party()))
                            .isEmpty(),
            () -> Refusal.forbidden("recorder-is-interested"));

    private RecordingRules() {}

    /** Whether the act is recorded by a party that itself has to answer for the interference. */
    public static boolean byInterestedParty(Case it, EventMetadata act) {
        return act.recordedForAnother() && it.parties().responding().contains(act.party());
    }
}
