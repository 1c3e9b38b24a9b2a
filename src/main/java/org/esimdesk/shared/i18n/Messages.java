package org.esimdesk.shared.i18n;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Labelled;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.AreaCode;
import org.esimdesk.shared.values.Curve;
import org.jspecify.annotations.Nullable;

/** Speaks to one reader: in a language, with times in a zone. What it returns is plain text, never markup. */
public record Messages(Language language, ZoneId zone) {

    public static final Messages ENGLISH = new Messages(Language.EN, ZoneOffset.UTC);

    private static final char FIRST_RIGHT_TO_LEFT = 0x590;
    private static final Pattern RIGHT_TO_LEFT = Pattern.compile("[\\p{IsArabic}\\p{IsHebrew}\\u202A-\\u202E]");
    private static final char RIGHT_TO_LEFT_MARK = 0x200F;
    private static final char ISOLATE = 0x2068;
    private static final char END_ISOLATE = 0x2069;

    public boolean has(String key) {
        return MessageBundles.patterns(language).containsKey(key);
    }

    public String say(String key) {
        return say(Phrase.of(key));
    }

    public String say(Phrase phrase) {
        Map<String, Object> numbered = new HashMap<>();
        phrase.arguments().forEach(argument -> numbered.put(String.valueOf(numbered.size()), argument));
        return fill(phrase.key(), numbered);
    }

    /** Says a message whose arguments have names. */
    public String fill(String key, Map<String, Object> arguments) {
        String pattern = pattern(key);
        if (pattern.indexOf('{') < 0) {
            return pattern;
        }
        Map<String, Object> shown = new HashMap<>();
        arguments.forEach((name, value) ->
                shown.put(name, value instanceof Integer || value instanceof Long ? value : isolated(value)));
        return directed(MessageBundles.format(language, pattern, shown));
    }

    public boolean mentions(String key, String argument) {
        return pattern(key).contains("{" + argument + "}");
    }

    public String show(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Phrase phrase) {
            return say(phrase);
        } else if (value instanceof Labelled labelled) {
            return show(labelled.label());
        } else if (value instanceof Party party) {
            return party(party);
        } else if (value instanceof Enum<?> constant) {
            return say(Names.kebab(constant.getDeclaringClass().getSimpleName()) + "." + Names.kebab(constant));
        } else if (value instanceof Field field) {
            return say(
                    has("field." + field.qualifiedName()) ? "field." + field.qualifiedName() : "field." + field.name());
        } else if (value instanceof Boolean yes) {
            return say(yes ? "word.yes" : "word.no");
        } else if (value instanceof AreaCode area) {
            return has("area." + area.alpha3()) ? say("area." + area.alpha3()) : area.name(language.locale());
        } else if (value instanceof Curve curve) {
            return say(Phrase.of("word.table", curve.points().size(), curve.start(), curve.end()));
        } else if (value instanceof FileRef file) {
            return file.name();
        } else if (value instanceof Collection<?> items) {
            return join(items, "word.list-separator");
        }
        return ValueFormat.show(value, language, zone);
    }

    public String join(Collection<?> items, String separatorKey) {
        return directed(items.stream().map(this::isolated).collect(Collectors.joining(say(separatorKey))));
    }

    /** Advice under a field, if there is any. */
    public @Nullable String hint(Field field) {
        return Stream.of("hint." + field.qualifiedName(), "hint." + field.name())
                .filter(this::has)
                .map(this::say)
                .findFirst()
                .orElse(null);
    }

    private String party(Party party) {
        if (party.isAdministration()) {
            return say(Phrase.of("party.administration", Administrations.name(party, language.locale()), party.id()));
        }
        return party.isOperator() ? party.label() : say(party.isBureau() ? "party.bureau" : "party.host");
    }

    /** Keeps a value's own direction from reordering the sentence around it, or the other way round. */
    private String isolated(Object value) {
        String text = show(value);
        boolean mixed = language.rightToLeft() || hasRightToLeft(text);
        return mixed ? ISOLATE + text + END_ISOLATE : text;
    }

    private static boolean hasRightToLeft(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= FIRST_RIGHT_TO_LEFT) {
                return RIGHT_TO_LEFT.matcher(text).find(at);
            }
        }
        return false;
    }

    /** A text that begins with a value would take that value's direction, or with no words of its own, left to right. */
    private String directed(String text) {
        return language.rightToLeft() && text.indexOf(ISOLATE) == 0 ? RIGHT_TO_LEFT_MARK + text : text;
    }

    private String pattern(String key) {
        String pattern = MessageBundles.patterns(language).get(key);
        if (pattern == null) {
            throw new MissingResourceException("No message " + key + " in " + language, "messages", key);
        }
        return pattern;
    }
}
