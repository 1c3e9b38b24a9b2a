package org.esimdesk.shared.tabular;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.esimdesk.shared.refusal.Refusal;

/** Walks XML from a stranger in bounded memory. A DOCTYPE is refused, so no entity is ever expanded or fetched. */
public final class SafeXml {

    private static final int MOST_DEPTH = 100;
    private static final int MOST_NAMES = 5_000;
    private static final int MOST_PIECE_CHARACTERS = 2_000_000;
    private static final Pattern PROLOG = Pattern.compile("(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->){0,50}+");

    private final XMLStreamReader xml;
    private final Map<String, String> localNames = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private long sinceEvent;
    private long linesBefore;
    private int depth;
    private String name = "";
    private boolean start;

    public SafeXml(TextSource source) throws IOException {
        String head = source.head();
        Matcher prolog = PROLOG.matcher(head);
        if (prolog.lookingAt() && head.regionMatches(true, prolog.end(), "<!DOCTYPE", 0, 9)) {
            throw Refusal.unreadable("file-doctype");
        }
        // The parser allows nothing before the declaration, not even an empty line.
        int first = Math.max(0, head.indexOf('<'));
        linesBefore = head.substring(0, first).chars().filter(c -> c == '\n').count();
        source.reader().skip(first);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Exports often use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // These would count every ampersand in a long file.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // Java 25 has lower limits of its own, and would call a file past them broken.
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        factory.setProperty("jdk.xml.elementAttributeLimit", MOST_NAMES + 1);
        try {
            xml = factory.createXMLStreamReader(bounded(source.reader()));
        } catch (XMLStreamException e) {
            throw Refusal.unreadable("file-bad-xml", "1");
        }
    }

    /** Moves to the next start or end of an element; false after the last. */
    public boolean next() throws IOException {
        text.setLength(0);
        try {
            while (xml.hasNext()) {
                sinceEvent = 0;
                if (take(xml.next())) {
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException | MissingResourceException e) {
            if (e instanceof XMLStreamException failed && failed.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            throw Refusal.unreadable("file-bad-xml", String.valueOf(line()));
        }
    }

    public boolean isStart() {
        return start;
    }

    /** Without its prefix, and in small letters. */
    public String name() {
        return name;
    }

    /** The text just before this tag, cut at the length of the longest line allowed. */
    public String text() {
        return text.toString().strip();
    }

    int textLength() {
        return text.length();
    }

    /** Empty if it is absent. */
    public String attribute(String wanted) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(wanted)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int attributesLength() {
        return IntStream.range(0, xml.getAttributeCount())
                .map(i -> xml.getAttributeValue(i).length())
                .sum();
    }

    public long line() {
        return linesBefore + Math.max(1, xml.getLocation().getLineNumber());
    }

    private boolean take(int event) {
        switch (event) {
            case XMLStreamConstants.DTD -> throw Refusal.unreadable("file-doctype");
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> local(xml.getPITarget());
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                text.append(
                        xml.getTextCharacters(),
                        xml.getTextStart(),
                        Math.min(xml.getTextLength(), FileLimits.LINE_CHARACTERS - text.length()));
            case XMLStreamConstants.START_ELEMENT, XMLStreamConstants.END_ELEMENT -> {
                tag(event == XMLStreamConstants.START_ELEMENT);
                return true;
            }
            default -> {}
        }
        return false;
    }

    private void tag(boolean opens) {
        start = opens;
        name = local(xml.getLocalName());
        depth += opens ? 1 : -1;
        if (depth > MOST_DEPTH) {
            throw tooComplex();
        }
        for (int i = 0; opens && i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            local(
                    prefix == null || prefix.isEmpty()
                            ? xml.getAttributeLocalName(i)
                            : prefix + ":" + xml.getAttributeLocalName(i));
        }
    }

    /** The parser keeps every name that it has seen, so their number is bounded here. */
    private String local(String full) {
        String local = localNames.computeIfAbsent(
                full, any -> any.substring(any.indexOf(':') + 1).toLowerCase(Locale.ROOT));
        if (localNames.size() > MOST_NAMES) {
            throw tooComplex();
        }
        return local;
    }

    private Reader bounded(Reader reader) {
        return new FilterReader(reader) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                sinceEvent += count;
                if (sinceEvent > MOST_PIECE_CHARACTERS) {
                    throw tooComplex();
                }
                return count;
            }
        };
    }

    private static Refusal tooComplex() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "file-complex-xml", MOST_DEPTH, MOST_NAMES, MOST_PIECE_CHARACTERS);
    }
}
