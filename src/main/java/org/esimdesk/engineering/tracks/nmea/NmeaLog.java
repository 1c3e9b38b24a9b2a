package org.esimdesk.engineering.tracks.nmea;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.AisChoice;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.RawLog;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.tabular.Rows;
import org.esimdesk.shared.tabular.TextSource;

/**
 * Reads a log of NMEA sentences. It takes the AIS messages until it meets a fix of the own ship; the log is then that
 * ship's, unless the user has asked for the traffic.
 */
public final class NmeaLog {

    private static final Pattern SENTENCE =
            Pattern.compile("(?i)\\$[A-Z]{2}(RMC|GGA|GNS|GLL|ZDA|GS[AV]|VTG),|![A-Z][A-Z\\d]VD[MO],");
    private static final List<SetAsideReason> REASONS = List.of(SetAsideReason.values());

    private final LogFile file;
    private final RawLog log;
    private final NmeaSentence sentence = new NmeaSentence();
    private final Checksums checksums;
    private final OwnFixes ownFixes;
    private final AisTraffic traffic;
    private final LineCount aisLines = new LineCount();
    private final LineCount otherLines = new LineCount();
    private boolean ownShip;
    /** The own ship's void sentences before its first fix, which wait in the log until it is known whose the log is. */
    private int waiting;

    private static final class LineCount {
        long first;
        long count;

        void add(long line) {
            first = count++ == 0 ? line : first;
        }
    }

    private NmeaLog(LogFile file, String start) {
        this.file = file;
        this.log = file.log();
        this.checksums = new Checksums(start);
        this.ownFixes = new OwnFixes(file, sentence);
        this.traffic = new AisTraffic(file, sentence);
    }

    public static boolean isIn(String head) {
        Matcher sentence = SENTENCE.matcher(head);
        if ((head.indexOf('$') < 0 && head.indexOf('!') < 0) || !sentence.find()) {
            return false;
        }
        // A table may quote the sentence in a column after the time and the place.
        int line = Math.max(head.lastIndexOf('\n', sentence.start()), head.lastIndexOf('\r', sentence.start())) + 1;
        String before = head.substring(line, sentence.start());
        return line == 0
                || before.endsWith("\\")
                || before.chars().filter(c -> ",;\t".indexOf(c) >= 0).count() < 3
                || !TypedText.searchKey(head.substring(0, Math.min(line, 2_000)))
                        .matches(".*(lat|pos|широт|纬|عرض).*");
    }

    public static void read(LogFile file, TextSource text) throws IOException {
        NmeaLog log = new NmeaLog(file, text.head());
        Rows lines = text.lines();
        while (file.log().wantsMore() && lines.next()) {
            log.read(lines.row());
        }
        log.finish();
    }

    private void read(Row line) {
        if (!sentence.find(line)) {
            otherLines.add(line.line());
            if (!ownShip) {
                traffic.otherText(line);
            }
        } else if (sentence.isAis()) {
            aisLines.add(line.line());
            if (!ownShip) {
                traffic.read(line, checksums.fault(sentence));
            }
        } else {
            OwnFixes.FixSentence type = OwnFixes.FixSentence.of(sentence);
            if (type == null) {
                otherLines.add(line.line());
                readTime();
            } else {
                readFix(type, line.line());
            }
        }
    }

    private void readTime() {
        long time =
                sentence.is("ZDA") && checksums.fault(sentence) == null ? OwnFixes.zdaTime(sentence) : TimeScanner.NONE;
        if (time != TimeScanner.NONE) {
            ownFixes.zda(time);
            if (!ownShip) {
                traffic.clock.gps(time, true);
            }
        } else if (!ownShip && sentence.isGatehouseTime() && sentence.isIntact()) {
            traffic.gatehouseTime();
        }
    }

    private void readFix(OwnFixes.FixSentence type, long line) {
        SetAsideReason fault = checksums.fault(sentence);
        fault = fault == null ? ownFixes.parse(type) : fault;
        if (log.options.ais() == AisChoice.TRAFFIC) {
            otherLines.add(line);
            if (fault == null) {
                traffic.clock.gps(ownFixes.time(), ownFixes.dated());
            }
        } else if (fault == null) {
            beginOwnShip();
            ownFixes.add(type, line);
        } else if (ownShip) {
            file.setAside(line, fault, file.terminal(""), "");
        } else if (waiting == LogLimits.ROWS) {
            throw RawLog.tooManyRows();
        } else {
            log.waitingLines.set(waiting++, line * REASONS.size() + REASONS.indexOf(fault));
        }
    }

    private void beginOwnShip() {
        if (!ownShip) {
            ownShip = true;
            file.restart();
            ownFixes.begin();
            for (int i = 0; i < waiting; i++) {
                long entry = log.waitingLines.get(i);
                file.setAside(
                        entry / REASONS.size(), REASONS.get((int) (entry % REASONS.size())), file.terminal(""), "");
            }
        }
    }

    private void finish() {
        if (file.endRow() == file.firstRow && log.options.ais() != AisChoice.TRAFFIC) {
            beginOwnShip();
        }
        file.format = ownShip ? LogFormat.NMEA : LogFormat.AIS;
        file.note(LogNote.NOT_POSITIONS, otherLines.first, otherLines.count);
        if (ownShip) {
            ownFixes.finish();
            file.note(LogNote.AIS_PASSED_OVER, aisLines.first, aisLines.count);
        } else {
            traffic.finish();
            file.note(LogNote.NOT_POSITIONS, log.waitingLines.get(0) / REASONS.size(), waiting);
        }
    }
}
