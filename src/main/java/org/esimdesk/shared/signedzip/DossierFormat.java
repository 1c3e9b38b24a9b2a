package org.esimdesk.shared.signedzip;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.merkle.Hash;

/** The names and shapes in a dossier, which its writer and its verifier share. {@code docs/dossier.md} describes them. */
public final class DossierFormat {
    public static final String NAME = "esim-desk/dossier/1";
    public static final String ACCOUNT = "account.html";
    public static final String SUMMARY = "summary.pdf";
    public static final String CHECKPOINT = "checkpoint.txt";
    public static final String RECENT_HASHES = "recent-hashes.bin";
    public static final String ATTACHMENTS = "attachments/";
    public static final String CASE = "case";
    public static final String REFERENCE = "reference";
    public static final String EVENTS = "events";
    public static final String MADE = "made";

    /** Above what a case can hold. */
    public static final int MOST_GIGABYTES = 64;

    /** A checkpoint from within this many events can be compared with a dossier's offline. They take one megabyte. */
    private static final int RECENT_LEAVES = 32_768;

    public record InclusionProof(List<Hash> path) {}

    private DossierFormat() {}

    public static String event(long version) {
        return String.format(Locale.ROOT, "events/%06d.json", version);
    }

    public static String proof(long version) {
        return String.format(Locale.ROOT, "proofs/%06d.json", version);
    }

    /** Under its hash, with its name's ending so that it opens. */
    public static String attachment(String sha256, String name) {
        Matcher ending = Pattern.compile("\\.[A-Za-z0-9]{1,8}$").matcher(name);
        return ATTACHMENTS + sha256 + (ending.find() ? ending.group().toLowerCase(Locale.ROOT) : "");
    }

    public static long firstRecentLeaf(long logSize) {
        return Math.max(0, logSize - RECENT_LEAVES);
    }
}
