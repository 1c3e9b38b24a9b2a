package org.esimdesk.engineering.tracks;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tracks in a compact binary form, so that a log is parsed only once. Each track is its names and then blocks of
 * positions. A block gives its period and length first, so that it can be skipped; in it, each value is the difference
 * from the one before, in as few bytes as it needs.
 */
public final class PackedTracks {

    /** "ESIMTRK", and then a byte for the version. */
    private static final long MAGIC = 0x4553494D54524B00L;
    /** Version 1 has no ship particulars. */
    private static final int VERSION = 2;

    private static final int BLOCK_POSITIONS = 4_096;
    private static final int VALUES = 7;
    private static final int BLOCK_BYTES = BLOCK_POSITIONS * (VALUES * 10 + 1);

    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
    private final long[] last = new long[VALUES];
    private final long[] values = new long[VALUES];

    private PackedTracks() {}

    /** It leaves the stream open. */
    public static void write(List<Track> tracks, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 16));
        PackedTracks packer = new PackedTracks();
        out.writeLong(MAGIC + VERSION);
        out.writeInt(tracks.size());
        for (Track track : tracks) {
            out.writeUTF(track.id());
            out.writeShort(track.aliases().size());
            for (String alias : track.aliases()) {
                out.writeUTF(alias);
            }
            write(track.particulars(), out);
            for (int from = 0; from < track.size(); from += BLOCK_POSITIONS) {
                packer.writeBlock(track, from, Math.min(track.size(), from + BLOCK_POSITIONS), out);
            }
            out.writeInt(0);
        }
        out.flush();
    }

    /** Gives each track in turn. A track can be used only during its turn. */
    public static void read(InputStream stream, Consumer<Track> each) throws IOException {
        read(stream, Long.MIN_VALUE, Long.MAX_VALUE, each);
    }

    /** The same, with only the positions in a period, both ends included. A track with none is left out. */
    public static void read(InputStream stream, Instant from, Instant to, Consumer<Track> each) throws IOException {
        read(stream, from.toEpochMilli(), to.toEpochMilli(), each);
    }

    private static void read(InputStream stream, long from, long to, Consumer<Track> each) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
        long version = in.readLong() - MAGIC;
        if (version < 1 || version > VERSION) {
            throw new StreamCorruptedException("Not packed tracks of this version");
        }
        PackedTracks packer = new PackedTracks();
        for (int left = in.readInt(); left > 0; left--) {
            String id = in.readUTF();
            List<String> aliases = new ArrayList<>();
            for (int count = in.readUnsignedShort(); count > 0; count--) {
                aliases.add(in.readUTF());
            }
            ShipParticulars particulars = version == 1 ? ShipParticulars.NONE : readParticulars(in);
            try (ColumnMemory memory = new ColumnMemory()) {
                Fixes fixes = new Fixes(memory);
                int size = 0;
                for (int bytes = in.readInt(); bytes != 0; bytes = in.readInt()) {
                    size = packer.readBlock(in, bytes, from, to, fixes, size);
                }
                if (size > 0) {
                    each.accept(new StoredTrack(id, List.copyOf(aliases), particulars, 0, fixes, 0, size));
                }
            }
        }
    }

    private static void write(ShipParticulars ship, DataOutputStream out) throws IOException {
        for (String text : Arrays.asList(ship.name(), ship.imo(), ship.callSign(), ship.type())) {
            out.writeUTF(requireNonNullElse(text, ""));
        }
        out.writeShort(requireNonNullElse(ship.lengthM(), 0));
    }

    private static ShipParticulars readParticulars(DataInputStream in) throws IOException {
        String name = readText(in);
        String imo = readText(in);
        String callSign = readText(in);
        String type = readText(in);
        int length = in.readUnsignedShort();
        return new ShipParticulars(name, imo, callSign, type, length == 0 ? null : length);
    }

    private static @Nullable String readText(DataInputStream in) throws IOException {
        String text = in.readUTF();
        return text.isEmpty() ? null : text;
    }

    private void writeBlock(Track track, int from, int to, DataOutputStream out) throws IOException {
        block.clear();
        Arrays.fill(last, 0);
        for (int i = from; i < to; i++) {
            take(track, i);
            // One byte says which values have changed, so that an absent column costs nothing.
            int changedAt = block.position();
            int changed = 0;
            block.put((byte) 0);
            for (int value = 0; value < VALUES; value++) {
                if (values[value] != last[value]) {
                    changed |= 1 << value;
                    putDifference(values[value] - last[value]);
                    last[value] = values[value];
                }
            }
            block.put(changedAt, (byte) changed);
        }
        out.writeInt(block.position());
        out.writeLong(track.epochMillis(from));
        out.writeLong(track.epochMillis(to - 1));
        out.write(block.array(), block.arrayOffset(), block.position());
    }

    private void take(Track track, int index) {
        values[0] = track.epochMillis(index);
        values[1] = Fix.degrees(track.latitude(index));
        values[2] = Fix.degrees(track.longitude(index));
        values[3] = Fix.thousandths(track.altitudeM(index));
        values[4] = Fix.thousandths(track.frequencyMhz(index));
        values[5] = Fix.thousandths(track.powerDbw(index));
        values[6] = switch (track.transmitter(index)) {
            case ON -> Fix.ON;
            case OFF -> Fix.OFF;
            case UNKNOWN -> Fix.UNKNOWN;
        };
    }

    /** Returns the track's new size. */
    private int readBlock(DataInputStream in, int bytes, long from, long to, Fixes fixes, int sizeBefore)
            throws IOException {
        long first = in.readLong();
        long latest = in.readLong();
        if (bytes < 0 || bytes > BLOCK_BYTES) {
            throw new StreamCorruptedException("A block of " + bytes + " bytes");
        } else if (latest < from || first > to) {
            in.skipNBytes(bytes);
            return sizeBefore;
        }
        in.readFully(block.array(), block.arrayOffset(), bytes);
        block.clear().limit(bytes);
        Arrays.fill(last, 0);
        Fix fix = new Fix();
        int size = sizeBefore;
        while (block.hasRemaining()) {
            int changed = block.get();
            for (int value = 0; value < VALUES; value++) {
                last[value] += (changed & (1 << value)) == 0 ? 0 : difference();
            }
            if (last[0] >= from && last[0] <= to) {
                fixes.put(size++, filled(fix));
            }
        }
        return size;
    }

    private Fix filled(Fix fix) {
        fix.time = last[0];
        fix.latitude = (int) last[1];
        fix.longitude = (int) last[2];
        fix.altitude = (int) last[3];
        fix.frequency = (int) last[4];
        fix.power = (int) last[5];
        fix.transmitter = (int) last[6];
        return fix;
    }

    /** Seven bits a byte, with the sign in the lowest bit. */
    private void putDifference(long difference) {
        long bits = (difference << 1) ^ (difference >> 63);
        for (; (bits & ~0x7FL) != 0; bits >>>= 7) {
            block.put((byte) (bits | 0x80));
        }
        block.put((byte) bits);
    }

    private long difference() throws IOException {
        long bits = 0;
        for (int shift = 0; block.hasRemaining(); shift += 7) {
            byte next = block.get();
            bits |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
        throw new StreamCorruptedException("A block ends inside a number");
    }
}
