package org.esimdesk.shared.tabular;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.shared.parsing.TypedText;
import org.jspecify.annotations.Nullable;

/** The names that a caller's columns go by. Letter case, accents, spaces, punctuation and brackets do not matter. */
public final class ColumnNames<C> {

    private record Name<C>(C meaning, int rank) {}

    private static final Pattern ANY_VERSION = Pattern.compile("[(\\[{].*?[)\\]}]|(?:utc|gmt) ?[+-] ?\\d[\\d:]*");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ALTERNATIVES = Pattern.compile("[/|\\r\\n]| - ");
    private static final Pattern NUMBERED = Pattern.compile("#\\d{1,4}");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    /** Chinese has no spaces, so each character counts as a word. */
    private static final Pattern AROUND_HAN = Pattern.compile("(?<=\\p{IsHan})|(?=\\p{IsHan})");

    /** A date is no heading, and the search for the header meets a hundred of them. */
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private static final int MOST_WORDS = 16;
    private static final int MOST_WORDS_IN_A_NAME = 4;
    private static final int LONGEST = 100;
    private static final int MOST_QUALIFIERS = 3;

    private final Map<String, Name<C>> names;
    private final Map<String, C> chosen;
    private final List<String> qualifiers;

    private final List<C> embedded;

    private ColumnNames(Map<String, Name<C>> names, Map<String, C> chosen, List<String> qualifiers, List<C> embedded) {
        this.names = names;
        this.chosen = chosen;
        this.qualifiers = qualifiers;
        this.embedded = embedded;
    }

    /**
     * @param synonyms each column's names, the surest first
     * @param qualifiers words that may stand beside any name, such as units
     */
    public static <C> ColumnNames<C> of(Map<C, List<String>> synonyms, Collection<String> qualifiers) {
        Map<String, Name<C>> names = new HashMap<>();
        synonyms.forEach((meaning, list) -> {
            for (int rank = 0; rank < list.size(); rank++) {
                Name<C> earlier = names.putIfAbsent(TypedText.identifierKey(list.get(rank)), new Name<>(meaning, rank));
                if (earlier != null && !earlier.meaning().equals(meaning)) {
                    throw new IllegalArgumentException("Two columns are called " + list.get(rank));
                }
            }
        });
        List<String> longestFirst = qualifiers.stream()
                .map(TypedText::identifierKey)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        return new ColumnNames<>(names, Map.of(), longestFirst, List.of());
    }

    /**
     * Also finds the names of these columns among other words, as in "ais_pos_timestamp".
     *
     * @param meanings of two that one heading names, the earlier counts
     */
    public ColumnNames<C> alsoWithinHeadings(List<C> meanings) {
        return new ColumnNames<>(names, chosen, qualifiers, meanings);
    }

    /**
     * Adds the user's choice for one column, which outranks every synonym.
     *
     * @param heading its text, or its number from 1, as in {@code #3}
     */
    public ColumnNames<C> with(C meaning, String heading) {
        Map<String, C> more = new HashMap<>(chosen);
        more.put(choiceKey(heading), meaning);
        return new ColumnNames<>(names, more, qualifiers, embedded);
    }

    /** Equal for two spellings that {@link #with} takes for the same column. */
    public static String choiceKey(String heading) {
        return NUMBERED.matcher(heading).matches() ? heading : TypedText.identifierKey(heading);
    }

    /** What to give {@link #with} for a column: its heading, or its number where the heading is empty or not unique. */
    public static String reference(List<String> header, int index) {
        String text = header.get(index);
        String key = text.length() > LONGEST ? "" : choiceKey(text);
        boolean unique = key.chars().anyMatch(Character::isLetter)
                && text.chars().noneMatch(Character::isISOControl)
                && header.stream()
                                .filter(other -> other.length() <= LONGEST
                                        && choiceKey(other).equals(key))
                                .count()
                        == 1;
        return unique ? text : "#" + (index + 1);
    }

    public TextHints hints(@Nullable Charset encoding) {
        return new TextHints(encoding, Collections.unmodifiableSet(names.keySet()));
    }

    /** The known columns of a row, the surest first. */
    List<ColumnHeading<C>> in(List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(index -> heading(index, cells.get(index)))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingInt(ColumnHeading::rank))
                .toList();
    }

    /** What one heading means, if anything. */
    public Optional<ColumnHeading<C>> meaning(String heading) {
        return heading(-2, heading);
    }

    boolean isQualifier(String word) {
        return qualifiers.contains(word);
    }

    /** As search keys. */
    public static List<String> words(String text) {
        return NOT_A_WORD
                .splitAsStream(TypedText.searchKey(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Optional<ColumnHeading<C>> heading(int index, String text) {
        C numbered = chosen.isEmpty() ? null : chosen.get("#" + (index + 1));
        if (numbered != null) {
            String start = text.substring(0, Math.min(text.length(), LONGEST));
            return Optional.of(new ColumnHeading<>(numbered, index, start, -1, words(start), true));
        }
        if (text.length() > LONGEST
                || text.chars().noneMatch(Character::isLetter)
                || DATE.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        C told = chosen.isEmpty() ? null : chosen.get(TypedText.identifierKey(text));
        if (told != null) {
            return Optional.of(new ColumnHeading<>(
                    told, index, text, -1, words(CAMEL_CASE.matcher(text).replaceAll(" ")), true));
        }
        Matcher asides = ANY_VERSION.matcher(TypedText.searchKey(text.replace('\n', '/')));
        List<String> notes = new ArrayList<>();
        for (String aside : asides.results().map(MatchResult::group).toList()) {
            // "dB W" is one unit, and not watts.
            String whole = TypedText.identifierKey(aside);
            notes.addAll(isQualifier(whole) ? List.of(whole) : words(aside));
        }
        String bare = asides.replaceAll(" ");
        // A heading may be in two languages, or have its unit after a stroke.
        List<String> parts = List.of(ALTERNATIVES.split(bare, -1));
        for (String part : parts.size() == 1
                ? parts
                : Stream.concat(Stream.of(bare), parts.stream()).toList()) {
            Name<C> name = find(NOT_A_WORD.matcher(part).replaceAll(""), notes, MOST_QUALIFIERS);
            if (name != null) {
                parts.stream()
                        .filter(other -> !bare.equals(part) && !other.equals(part))
                        .forEach(other -> notes.addAll(words(other)));
                return Optional.of(
                        new ColumnHeading<>(name.meaning(), index, text, name.rank(), List.copyOf(notes), true));
            }
        }
        return embedded.isEmpty() ? Optional.empty() : amongOtherWords(index, text);
    }

    /** The longest name wins, so that "time zone" is not taken for "time". */
    private Optional<ColumnHeading<C>> amongOtherWords(int index, String text) {
        List<String> words = words(
                AROUND_HAN.matcher(CAMEL_CASE.matcher(text).replaceAll(" ")).replaceAll(" "));
        for (int length = MOST_WORDS_IN_A_NAME; length > 0 && words.size() <= MOST_WORDS; length--) {
            ColumnHeading<C> best = null;
            for (int from = 0; from + length <= words.size(); from++) {
                Name<C> name = names.get(String.join("", words.subList(from, from + length)));
                int priority = name == null ? -1 : embedded.indexOf(name.meaning());
                if (name != null && priority >= 0 && (best == null || priority < embedded.indexOf(best.meaning()))) {
                    String others = String.join(" ", words.subList(0, from)) + " , "
                            + String.join(" ", words.subList(from + length, words.size()));
                    List<String> notes = words(others.replaceAll("(?<=\\p{IsHan}) (?=\\p{IsHan})", ""));
                    best = new ColumnHeading<>(name.meaning(), index, text, name.rank(), notes, false);
                }
            }
            if (best != null) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    /** Takes up to so many qualifiers off the ends of the key until a name is left, and adds them to the notes. */
    private @Nullable Name<C> find(String key, List<String> notes, int strips) {
        Name<C> name = names.get(key);
        for (int i = 0; name == null && strips > 0 && i < qualifiers.size(); i++) {
            String word = qualifiers.get(i);
            if (key.endsWith(word)) {
                name = find(key.substring(0, key.length() - word.length()), notes, strips - 1);
            }
            if (name == null && word.length() > 2 && key.startsWith(word)) {
                name = find(key.substring(word.length()), notes, strips - 1);
            }
            if (name != null) {
                notes.add(word);
            }
        }
        return name;
    }
}
