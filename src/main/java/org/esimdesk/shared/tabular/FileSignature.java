package org.esimdesk.shared.tabular;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Refusal;

/** What a file's first bytes say that it is. */
enum FileSignature {
    GZIP("\\x1F\\x8B"),
    ZIP("PK(\\x03\\x04|\\x05\\x06)"),
    OLD_OFFICE("\\xD0\\xCF\\x11\\xE0"),
    PDF("%PDF-"),
    PICTURE("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP|BM....\\x00{4}|....ftyp(hei|avi)"),
    OTHER_ARCHIVE("7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|.{257}ustar[ \\x00]"),
    TEXT("");

    static final int BYTES = 512;

    private final Pattern start;

    FileSignature(String start) {
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    static FileSignature of(byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(signature -> signature.start.matcher(bytes).lookingAt())
                .findFirst()
                .orElseThrow();
    }

    Refusal refusal() {
        return switch (this) {
            case OLD_OFFICE -> Refusal.unreadable("file-old-office");
            case PDF -> Refusal.unreadable("file-pdf");
            case PICTURE -> Refusal.unreadable("file-picture");
            case OTHER_ARCHIVE -> Refusal.unreadable("file-other-archive");
            default -> Refusal.unreadable("file-not-text");
        };
    }
}
