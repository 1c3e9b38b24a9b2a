package org.esimdesk.shared.tabular;

import org.esimdesk.shared.refusal.Refusal;

/** A file or sheet that is not of the kind wanted. Beside one that is, it is skipped; alone, it is refused. */
public final class UnsuitableFile extends RuntimeException {

    private final Refusal refusal;

    public UnsuitableFile(Refusal refusal) {
        super(refusal.getMessage(), null, false, false);
        this.refusal = refusal;
    }

    Refusal refusal() {
        return refusal;
    }
}
