package org.esimdesk.cases.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esimdesk.cases.annotations.Notebook;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.fields.ValueKind;
import org.esimdesk.web.search.Passage;
import org.esimdesk.web.search.SearchTexts;
import org.springframework.stereotype.Component;

/** What a case is found by: every text of its history, and each party's own notes and files' names. */
@Component
class CasePassages implements Passage.PassageSource {

    @Override
    public String kind() {
        return Case.STREAM.name();
    }

    @Override
    public Optional<Passage> passage(RecordedEvent<?> recorded) {
        if (recorded.event() instanceof Notebook.NotebookEvent.Noted noted) {
            return Optional.of(new Passage(
                    noted.inCase(),
                    recorded.metadata().party(),
                    SearchTexts.of(noted, field -> !field.name().equals("inCase"))));
        }
        if (!(recorded.event() instanceof CaseEvent event) || event instanceof CaseEvent.Addressed) {
            return Optional.empty();
        }
        // An event's own one-line fields are numbers of requests and measures, which nobody wrote.
        List<String> texts = new ArrayList<>(SearchTexts.of(
                (Record) event, field -> field.prose() || (field.kind() != ValueKind.TEXT && !field.inline())));
        if (event instanceof CaseEvent.Reported reported) {
            texts.add(reported.reference());
        } else if (event instanceof CaseEvent.EvidenceAdded added) {
            texts.add(added.evidence().terminal());
        }
        EventMetadata.Letter letter = recorded.metadata().letter();
        if (letter != null) {
            texts.add(letter.file().name());
        }
        return Optional.of(new Passage(recorded.stream(), null, texts));
    }
}
