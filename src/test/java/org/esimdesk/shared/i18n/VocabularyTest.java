package org.esimdesk.shared.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.fields.ValueKind;
import org.esimdesk.testing.Portal;
import org.esimdesk.web.layout.AccessLog;
import org.esimdesk.web.resources.AuditSource;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.Test;

/** Messages whose keys are made from the names of types. Each language has the keys that English has. */
class VocabularyTest {
    private static final Messages MESSAGES = Messages.ENGLISH;

    private final Set<String> keys = new TreeSet<>();

    @Test
    void everyDeskActionAndFormFieldHasItsMessage() {
        for (Resource<?> resource : Portal.shared().beans(Resource.class)) {
            keys.addAll(List.of(resource.name() + ".title", resource.name() + ".empty"));
            resource.listing().columns().forEach(column -> keys.add(column.label()));
            resource.listing().sorts().forEach(sort -> keys.add("sort." + sort.name()));
            resource.createAction().ifPresent(createAction -> {
                keys.add(resource.name() + ".new");
                addFields(createAction.input());
            });
            resource.actions().forEach(action -> {
                keys.add(resource.name() + "." + action.name());
                addFields(action.input());
            });
        }

        assertThat(keys)
                .contains("cases.close", "field.mmsi", "case-outcome.lapsed")
                .allMatch(MESSAGES::has);
    }

    @Test
    void everyEventHasItsSentenceAndALabelForWhatTheSentenceLeavesOut() {
        for (Resource<?> resource : Portal.shared().beans(Resource.class)) {
            for (Class<?> event : resource.stream().events().getPermittedSubclasses()) {
                String sentence = "event." + resource.stream().storedName(event);
                keys.add(sentence);
                for (Field field : Field.of(event)) {
                    if (field.inline() && !field.internal()) {
                        addFields(field.type());
                    } else if (field.shownWhole() && !field.internal()) {
                        addConstants(field);
                        if (!field.prose() && !MESSAGES.mentions(sentence, field.name())) {
                            addLabel(field);
                        }
                    }
                }
            }
        }

        assertThat(keys).contains("event.case.closed").allMatch(MESSAGES::has);
    }

    @Test
    void everyConstantThatARecordCanShowHasItsName() {
        Portal.shared().beans(Resource.class).forEach(resource -> addAllConstants(resource.viewType()));

        assertThat(keys).contains("stage.closed", "order-status.held").allMatch(MESSAGES::has);
    }

    @Test
    void everyKindInTheAuditTrailHasItsNameAndEveryEventThereItsSentence() {
        for (AuditSource source : Portal.shared().beans(AuditSource.class)) {
            keys.add("trail-kind." + source.stream().name());
            for (Class<?> event : source.stream().events().getPermittedSubclasses()) {
                keys.add("event." + source.stream().storedName(event));
            }
        }
        for (AccessLog.AccessKind kind : AccessLog.AccessKind.values()) {
            keys.addAll(List.of("trail-kind." + Names.kebab(kind), "access." + Names.kebab(kind)));
        }

        assertThat(keys).contains("event.notebook.noted", "access.download").allMatch(MESSAGES::has);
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
        keys.add("field." + (MESSAGES.has("field." + field.qualifiedName()) ? field.qualifiedName() : field.name()));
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
