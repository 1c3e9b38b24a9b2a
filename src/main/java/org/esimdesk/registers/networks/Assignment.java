package org.esimdesk.registers.networks;

import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Labelled;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Band;

/** A frequency assignment of a network. */
public record Assignment(@Inline Band band, AssignmentStatus status) implements Checked, Labelled {
    public enum AssignmentStatus {
        /** Coordinated, in use and recorded with a favourable finding, as recognizing a) puts it. */
        RECORDED,
        COORDINATED,
        /** No. 11.42 applies: harmful interference must stop at once. */
        COORDINATION_INCOMPLETE
    }

    @Override
    public void check() {
        band.checkWithinResolution("");
    }

    @Override
    public Object label() {
        return Phrase.of("networks.assignment", band, status);
    }
}
