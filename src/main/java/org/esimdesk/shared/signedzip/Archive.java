package org.esimdesk.shared.signedzip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.VerifierKey;
import org.esimdesk.shared.refusal.Refusal;

/** An archive being read. It is judged by its entries, not by their order, compression or enclosing folder. */
public final class Archive implements AutoCloseable {
    public static final int MOST_ENTRIES = 100_000;

    /** For an entry that is read into memory. */
    private static final int MOST_BYTES_AT_ONCE = 16 * 1024 * 1024;

    /** Room for that many entries with our longest names. */
    private static final int MOST_DIRECTORY_BYTES = 24 << 20;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new TreeMap<>();
    private final Set<String> repeated = new TreeSet<>();

    /** A manifest that the archive's own key has signed. */
    public record Sealed(Manifest manifest, VerifierKey key) {}

    private Archive(ZipFile zip) {
        this.zip = zip;
        List<? extends ZipEntry> files = zip.stream()
                .filter(entry -> !path(entry).endsWith("/") || entry.getSize() > 0)
                .toList();
        String folder = enclosingFolder(files.stream().map(Archive::path).toList());
        for (ZipEntry entry : files) {
            String path = path(entry).substring(folder.length());
            if (entries.put(path, entry) != null) {
                repeated.add(path);
            }
        }
    }

    /** Refuses what is not a ZIP, or would unpack to more than {@code mostGigabytes}. */
    public static Archive open(Path file, int mostGigabytes) {
        try {
            if (!ZipDirectory.fits(file, MOST_DIRECTORY_BYTES)) {
                throw tooLarge(file, mostGigabytes);
            }
            // Latin-1 can read any name. Ours are ASCII.
            ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            try {
                if (zip.size() > MOST_ENTRIES
                        || zip.stream().mapToDouble(ZipEntry::getSize).sum() > (long) mostGigabytes << 30) {
                    throw tooLarge(file, mostGigabytes);
                }
                ZipDirectory.checkSizes(zip, Files.size(file));
                return new Archive(zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (NoSuchFileException | FileNotFoundException e) {
            throw Refusal.unreadable("file-unreadable", file);
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.unreadable("zip-damaged", file);
        }
    }

    private static Refusal tooLarge(Path file, int mostGigabytes) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "zip-too-large", file, MOST_ENTRIES, mostGigabytes);
    }

    public Set<String> paths() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Checks the manifest's signature, and every entry against the manifest. Empty if the manifest cannot be trusted. */
    public Optional<Sealed> check(AuditFindings findings) {
        Optional<Sealed> sealed = seal(findings);
        sealed.ifPresent(trusted -> {
            Map<String, Manifest.Listed> listed = trusted.manifest.files();
            repeated.forEach(path -> findings.add("file-repeated", path));
            entries.keySet().stream()
                    .filter(path -> !listed.containsKey(path) && !path.equals(Manifest.PATH))
                    .forEach(path -> findings.add("file-added", path.replaceAll("\\p{C}", "?")));
            listed.forEach((path, file) -> {
                if (!entries.containsKey(path)) {
                    findings.add("file-dropped", path);
                } else if (!holds(path, file)) {
                    findings.add("file-changed", path);
                }
            });
        });
        return sealed;
    }

    /** Empty if it is absent, unreadable, too large to hold, or longer than the directory says. */
    public Optional<byte[]> bytes(String path) {
        ZipEntry entry = entries.get(path);
        if (entry == null || entry.getSize() > MOST_BYTES_AT_ONCE) {
            return Optional.empty();
        }
        try (InputStream content = open(path)) {
            byte[] bytes = content.readNBytes((int) entry.getSize());
            return content.read() < 0 ? Optional.of(bytes) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public Optional<String> text(String path) {
        return bytes(path).map(bytes -> new String(bytes, UTF_8));
    }

    public InputStream open(String path) throws IOException {
        return zip.getInputStream(requireNonNull(entries.get(path), path));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Optional<Sealed> seal(AuditFindings findings) {
        Optional<VerifierKey> key = text(Manifest.KEY).flatMap(text -> VerifierKey.parse(text.strip()));
        Optional<SignedNote> note = text(Manifest.PATH)
                .flatMap(SignedNote::parse)
                .filter(read -> read.signatures().size() == 1);
        if (key.isEmpty() || note.isEmpty()) {
            String path = key.isEmpty() ? Manifest.KEY : Manifest.PATH;
            findings.add(entries.containsKey(path) ? "file-changed" : "file-dropped", path);
            return Optional.empty();
        }
        if (!key.get().signed(note.get())) {
            findings.add("manifest-unsigned", Manifest.PATH, Manifest.KEY);
            return Optional.empty();
        }
        Optional<Manifest> manifest = Manifest.parse(note.get().text());
        if (manifest.isEmpty()) {
            findings.add("manifest-too-long", Manifest.PATH);
        }
        return manifest.map(read -> new Sealed(read, key.get()));
    }

    /** Reads no further than the size that was signed, whatever the entry would unpack to. */
    private boolean holds(String path, Manifest.Listed file) {
        if (requireNonNull(entries.get(path)).getSize() != file.sizeBytes()) {
            return false;
        }
        MessageDigest digest = Sha256.digest();
        byte[] buffer = new byte[1 << 13];
        long size = 0;
        try (InputStream content = open(path)) {
            for (int read = content.read(buffer); read >= 0 && size <= file.sizeBytes(); read = content.read(buffer)) {
                digest.update(buffer, 0, read);
                size += read;
            }
        } catch (IOException damaged) {
            return false;
        }
        return size == file.sizeBytes()
                && HexFormat.of().formatHex(digest.digest()).equals(file.sha256());
    }

    private static String path(ZipEntry entry) {
        return entry.getName().replace('\\', '/').replaceFirst("^\\./(?=.)", "");
    }

    private static String enclosingFolder(List<String> paths) {
        return paths.stream()
                .filter(path -> path.endsWith("/" + Manifest.PATH))
                .findFirst()
                .map(path -> path.substring(0, path.length() - Manifest.PATH.length()))
                .filter(folder -> paths.stream().allMatch(path -> path.startsWith(folder)))
                .orElse("");
    }
}
