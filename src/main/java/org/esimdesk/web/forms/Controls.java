package org.esimdesk.web.forms;

import static java.util.Objects.requireNonNullElse;

import java.text.Collator;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.ValueKind;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.layout.Problem;
import org.jspecify.annotations.Nullable;

/** Lays out the fields of records as controls, with what was typed and what the portal made of it. */
final class Controls {

    /** Up to this many choices are shown side by side; more go in a drop-down list. */
    private static final int MOST_RADIOS = 4;

    private static final int MOST_NAMED_IN_FOLD = 2;

    private final FormData formData;
    private final FormOptions offers;
    private final Messages messages;
    private final Binder binder;
    private final Map<String, Problem.BadField> unplaced = new LinkedHashMap<>();

    Controls(FormData formData, FormOptions offers, Messages messages, Binder binder, List<Problem.BadField> errors) {
        this.formData = formData;
        this.offers = offers;
        this.messages = messages;
        this.binder = binder;
        errors.forEach(error -> unplaced.putIfAbsent(error.field(), error));
    }

    List<Control> of(List<Class<? extends Record>> shapes) {
        return level(shapes.stream().flatMap(shape -> Field.of(shape).stream()).toList(), "");
    }

    /** The errors that belong to no control on the page. */
    List<Problem.BadField> unplaced() {
        return List.copyOf(unplaced.values());
    }

    private List<Control> level(List<Field> fields, String parent) {
        List<Control> shown = new ArrayList<>();
        List<Control> folded = new ArrayList<>();
        for (Field field : flattened(fields)) {
            String path = field.path(parent);
            if (offers.hidden().contains(path) || nothingToChoose(field, path)) {
                Control.FieldVerdict none = new Control.FieldVerdict(false, null, null);
                shown.add(new Control.Input("hidden", path, caption(field), formData.text(path), List.of(), none));
            } else {
                (field.folded() ? folded : shown).add(control(field, path));
            }
        }
        if (!folded.isEmpty()) {
            String label = folded.size() <= MOST_NAMED_IN_FOLD
                    ? messages.join(
                            folded.stream()
                                    .map(control -> control.caption().label())
                                    .toList(),
                            "word.place-separator")
                    : messages.say(parent.isEmpty() ? "form.more" : "form.more-here");
            shown.add(new Control.Group("fold", parent, new Control.Caption(label, null, false), folded, null));
        }
        return shown;
    }

    private static List<Field> flattened(List<Field> fields) {
        return fields.stream()
                .flatMap(field -> field.inline() ? flattened(Field.of(field.type())).stream() : Stream.of(field))
                .toList();
    }

    private boolean nothingToChoose(Field field, String path) {
        return !field.required() && List.of().equals(offers.choices().get(path));
    }

    private Control control(Field field, String path) {
        if (field.kind() != ValueKind.GROUP) {
            return input(field, path);
        }
        List<Control> parts = field.list() ? rows(field, path) : level(Field.of(field.type()), path);
        return new Control.Group(field.list() ? "rows" : "group", path, caption(field), parts, unplaced.remove(path));
    }

    /** Empty rows are ignored when read, so a list always shows at least one, and a row is removed by emptying it. */
    private List<Control> rows(Field field, String path) {
        List<String> paths = formData.rows(path).isEmpty() ? List.of(path + "[0]") : formData.rows(path);
        List<Control> rows = new ArrayList<>();
        for (String row : paths) {
            Control.Caption number =
                    new Control.Caption(messages.say(Phrase.of("form.row", rows.size() + 1)), null, false);
            rows.add(new Control.Group("row", row, number, level(Field.of(field.type()), row), unplaced.remove(row)));
        }
        return rows;
    }

    private Control input(Field field, String path) {
        List<Choice> only = offers.choices().get(path);
        if (only == null && field.kind() == ValueKind.CHOICE) {
            only = field.constants();
        }
        List<String> entered = formData.texts(path);
        boolean obvious = only != null && only.size() == 1 && field.required() && !field.list() && entered.isEmpty();
        List<Control.Option> options = requireNonNullElse(only, suggestions(field, path)).stream()
                .map(choice -> new Control.Option(
                        choice.value(), messages.show(choice.label()), obvious || entered.contains(choice.value())))
                .toList();
        boolean live = only == null && field.kind().interpreted();
        return new Control.Input(
                only == null ? widget(field) : choiceWidget(field, only.size()),
                path,
                caption(field),
                typed(field, entered),
                options,
                new Control.FieldVerdict(live, live ? reading(path) : null, unplaced.remove(path)));
    }

    /** A one-line field would drop the line breaks between a list's items. */
    private static String typed(Field field, List<String> entered) {
        return field.secret() ? "" : String.join(field.kind() == ValueKind.TEXT ? "\n" : "; ", entered);
    }

    private List<Choice> suggestions(Field field, String path) {
        if (field.kind() == ValueKind.PARTY) {
            return Administrations.all().stream()
                    .map(party -> new Choice(messages.show(party).replaceAll("\\p{Cf}", ""), ""))
                    .sorted(Comparator.comparing(
                            Choice::value,
                            Collator.getInstance(messages.language().locale())))
                    .toList();
        }
        if (field.kind() == ValueKind.ZONE) {
            return Zones.regions().stream().map(zone -> new Choice(zone, "")).toList();
        }
        return offers.suggestions().getOrDefault(path, List.of());
    }

    private @Nullable String reading(String path) {
        Object read = binder.reading(path);
        if (read == null || List.of().equals(read) || messages.show(read).equals(formData.text(path))) {
            return null;
        }
        // Appendix 10 wants UTC.
        return messages.say(
                Phrase.of("form.read-as", read instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : read));
    }

    private Control.Caption caption(Field field) {
        String hint = messages.hint(field);
        if (hint == null && field.kind() == ValueKind.INSTANT) {
            hint = messages.say(Phrase.of("form.time-hint", messages.zone()));
        }
        return new Control.Caption(messages.show(field), hint, field.required() || field.kind() == ValueKind.FLAG);
    }

    private static String widget(Field field) {
        return switch (field.kind()) {
            case FLAG -> "checkbox";
            case FILE -> "file";
            case TABLE -> "table";
            case DATE -> "date";
            case TEXT -> field.secret() ? "password" : field.prose() || field.list() ? "textarea" : "text";
            default -> "text";
        };
    }

    private static String choiceWidget(Field field, int count) {
        if (field.list()) {
            return "checkboxes";
        }
        return field.required() && count <= MOST_RADIOS ? "radios" : "select";
    }
}
