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
    private static final int LONGEST = 100;
    private static final int MOST_QUALIFIERS = 3;

    private final Map<String, Name<C>> names;
    private final Map<String, C> chosen;
    private final List<String> qualifiers;

    private ColumnNames(Map<String, Name<C>> names, Map<String, C> chosen, List<String> qualifiers) {
        this.names = names;
        this.chosen = chosen;
        this.qualifiers = qualifiers;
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
        return new ColumnNames<>(names, Map.of(), longestFirst);
    }

    /** Adds the user's own word on one column, which outranks every synonym. */
    public ColumnNames<C> with(C meaning, String heading) {
        Map<String, C> more = new HashMap<>(chosen);
        more.put(TypedText.identifierKey(heading), meaning);
        return new ColumnNames<>(names, more, qualifiers);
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

    boolean isQualifier(String word) {
        return qualifiers.contains(word);
    }

    static List<String> words(String text) {
        return NOT_A_WORD
                .splitAsStream(TypedText.searchKey(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Optional<ColumnHeading<C>> heading(int index, String text) {
        if (text.length() > LONGEST || text.chars().noneMatch(Character::isLetter)) {
            return Optional.empty();
        }
        C told = chosen.isEmpty() ? null : chosen.get(TypedText.identifierKey(text));
        if (told != null) {
            return Optional.of(new ColumnHeading<>(told, index, text, -1, words(text)));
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
                return Optional.of(new ColumnHeading<>(name.meaning(), index, text, name.rank(), List.copyOf(notes)));
            }
        }
        return Optional.empty();
    }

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
