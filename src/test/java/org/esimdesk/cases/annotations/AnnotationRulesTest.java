package org.esimdesk.cases.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.LETTER;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Scenario.ID;

import java.util.List;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

/** What is kept beside a case, since not all of its parties may see it: notes and links. */
class AnnotationRulesTest {
    private static final Notebook.NotebookEvent.Noted NOTED = new Notebook.NotebookEvent.Noted("case", TEXT, null);

    @Test
    void theFirstNoteBeginsANotebook() {
        Given.of(Notebook.STREAM)
                .when(DENMARK, new Notebook.Write("case", TEXT, null))
                .thenRecorded(NOTED);
    }

    @Test
    void aPrivateFileGoesInTheNotebook() {
        Given.of(Notebook.STREAM)
                .and(DENMARK, NOTED)
                .when(DENMARK, new Notebook.Write("case", null, LETTER))
                .thenRecorded(new Notebook.NotebookEvent.Noted("case", null, LETTER));
    }

    @Test
    void eachPartyHasItsOwnNotebookInEachCase() {
        assertThat(List.of(
                        Notebook.idFor("case", DENMARK),
                        Notebook.idFor("case", NORWAY),
                        Notebook.idFor("other", DENMARK)))
                .doesNotHaveDuplicates();
    }

    @Test
    void aNotebookHoldsAtMostAThousandNotes() {
        Given<Notebook, Notebook.NotebookEvent> full = Given.of(Notebook.STREAM);
        for (int i = 0; i < 1_000; i++) {
            full = full.and(DENMARK, NOTED);
        }
        full.when(DENMARK, new Notebook.Write("case", TEXT, null)).thenRefused(CONFLICT, "case-full");
    }

    @Test
    void aCaseIsLinkedToAnotherButNotToItself() {
        CaseLink.LinkEvent.Linked link = new CaseLink.LinkEvent.Linked("case", "other", false, TEXT);
        Given.of(CaseLink.STREAM).when(DENMARK, new CaseLink.Connect(ID, link)).thenRecorded(link);
        Given.of(CaseLink.STREAM)
                .when(DENMARK, new CaseLink.Connect(ID, new CaseLink.LinkEvent.Linked("case", "case", true, null)))
                .thenRefused(INVALID, "same-case");
    }
}
