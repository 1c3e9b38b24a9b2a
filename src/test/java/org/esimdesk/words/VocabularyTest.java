package org.esimdesk.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.esimdesk.desks.Audited;
import org.esimdesk.desks.Desk;
import org.esimdesk.fields.Field;
import org.esimdesk.fields.Names;
import org.esimdesk.fields.Ref;
import org.esimdesk.fields.ValueKind;
import org.esimdesk.portal.AccessLog;
import org.esimdesk.testing.Portal;
import org.junit.jupiter.api.Test;

/** Messages whose keys are made from the names of types. Each language has the keys that English has. */
class VocabularyTest {
    private static final Words WORDS = Words.ENGLISH;

    private final Set<String> keys = new TreeSet<>();

    @Test
    void everyDeskActionAndFormFieldHasItsMessage() {
        for (Desk<?> desk : Portal.shared().beans(Desk.class)) {
            keys.addAll(List.of(desk.name() + ".title", desk.name() + ".empty"));
            desk.listing().columns().forEach(column -> keys.add(column.label()));
            desk.listing().sorts().forEach(sort -> keys.add("sort." + sort.name()));
            desk.creation().ifPresent(creation -> {
                keys.add(desk.name() + ".new");
                addFields(creation.input());
            });
            desk.actions().forEach(action -> {
                keys.add(desk.name() + "." + action.name());
                addFields(action.input());
            });
        }

        assertThat(keys)
                .contains("cases.close", "field.mmsi", "case-outcome.lapsed")
                .allMatch(WORDS::has);
    }

    @Test
    void everyEventHasItsSentenceAndALabelForWhatTheSentenceLeavesOut() {
        for (Desk<?> desk : Portal.shared().beans(Desk.class)) {
            for (Class<?> event : desk.stream().events().getPermittedSubclasses()) {
                String sentence = "event." + desk.stream().storedName(event);
                keys.add(sentence);
                for (Field field : Field.of(event)) {
                    if (field.inline() && !field.internal()) {
                        addFields(field.type());
                    } else if (field.shownWhole() && !field.internal()) {
                        addConstants(field);
                        if (!field.prose() && !WORDS.mentions(sentence, field.name())) {
                            addLabel(field);
                        }
                    }
                }
            }
        }

        assertThat(keys).contains("event.case.closed").allMatch(WORDS::has);
    }

    @Test
    void everyConstantThatARecordCanShowHasItsName() {
        Portal.shared().beans(Desk.class).forEach(desk -> addAllConstants(desk.answerType()));

        assertThat(keys).contains("stage.closed", "order-status.held").allMatch(WORDS::has);
    }

    @Test
    void everyKindInTheAuditTrailHasItsNameAndEveryEventThereItsSentence() {
        for (Audited source : Portal.shared().beans(Audited.class)) {
            keys.add("trail-kind." + source.stream().name());
            for (Class<?> event : source.stream().events().getPermittedSubclasses()) {
                keys.add("event." + source.stream().storedName(event));
            }
        }
        for (AccessLog.AccessKind kind : AccessLog.AccessKind.values()) {
            keys.addAll(List.of("trail-kind." + Names.kebab(kind), "access." + Names.kebab(kind)));
        }

        assertThat(keys).contains("event.notebook.noted", "access.download").allMatch(WORDS::has);
    }

    private void addFields(Class<?> record) {
        for (Field field : Field.of(record)) {
            if (field.internal()) {
                continue;
            }
            if (!field.inline()) {
                addLabel(field);
                addConstants(field);
            }
            if (field.kind() == ValueKind.GROUP && field.type() != Ref.class) {
                addFields(field.type());
            }
        }
    }

    private void addAllConstants(Class<?> record) {
        for (Field field : Field.of(record)) {
            addConstants(field);
            if (field.kind() == ValueKind.GROUP) {
                addAllConstants(field.type());
            }
        }
    }

    private void addLabel(Field field) {
        keys.add("field." + (WORDS.has("field." + field.qualifiedName()) ? field.qualifiedName() : field.name()));
    }

    private void addConstants(Field field) {
        String prefix = Names.kebab(field.type().getSimpleName());
        if (field.kind() == ValueKind.CHOICE) {
            // A duty is worded as a sentence about its request or measure.
            field.constants()
                    .forEach(constant ->
                            keys.add((prefix.equals("obligation") ? "duty" : prefix) + "." + constant.value()));
        }
    }
}
