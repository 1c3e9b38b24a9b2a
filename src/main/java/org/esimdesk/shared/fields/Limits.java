package org.esimdesk.shared.fields;

import org.esimdesk.shared.refusal.Refusal;

/** The largest inputs that the portal takes. */
public final class Limits {

    public static final int LINE = 200;
    public static final int PROSE = 20_000;
    public static final int LIST = 200;
    public static final int BODY_BYTES = 2 * 1024 * 1024;
    public static final int FILE_MB = 50;

    /** More than a picker can usefully offer. Where a name can be typed, any other is still taken. */
    public static final int CHOICES = 1_000;

    private Limits() {}

    public static Refusal tooLarge() {
        return tooLarge(FILE_MB);
    }

    public static Refusal tooLarge(int fileMegabytes) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "too-large", BODY_BYTES >> 20, fileMegabytes);
    }
}
