package org.esimdesk.web.forms;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/** What a form offers for particular fields, beyond what their types say. */
public record FormOptions(
        Map<String, List<Choice>> choices,
        Map<String, List<Choice>> suggestions,
        Set<String> hidden,
        @Nullable String preview,
        List<Snippet> snippets,
        List<FormRemark> remarks) {

    /** A ready text that a button adds to the form's field {@value #FIELD}. */
    public record Snippet(String id, String name, String text) {
        public static final String FIELD = "text";
    }

    /** What the user should know before sending the form. */
    public record FormRemark(Phrase text, boolean warning) {}

    public static final FormOptions NONE = new FormOptions(Map.of(), Map.of(), Set.of(), null, List.of(), List.of());

    /** The field takes only these. An optional field with nothing to choose from is left out. */
    public FormOptions choose(String field, List<Choice> only) {
        return new FormOptions(with(choices, field, only), suggestions, hidden, preview, snippets, remarks);
    }

    public FormOptions chooseParty(String field, List<Party> only) {
        return choose(
                field, only.stream().map(party -> new Choice(party.id(), party)).toList());
    }

    /** The field takes any text, and proposes these. */
    public FormOptions suggest(String field, List<Choice> proposals) {
        return new FormOptions(choices, with(suggestions, field, proposals), hidden, preview, snippets, remarks);
    }

    public FormOptions suggestParties(String field, List<Party> proposals) {
        return suggest(
                field,
                proposals.stream().map(party -> new Choice(party.id(), party)).toList());
    }

    /** The form carries the field's value without showing it. */
    public FormOptions hide(String... fields) {
        Set<String> more = new HashSet<>(hidden);
        more.addAll(List.of(fields));
        return new FormOptions(choices, suggestions, more, preview, snippets, remarks);
    }

    /** As the user types, the form is sent to this path, and the answer is shown beside it. */
    public FormOptions previewAt(String path) {
        return new FormOptions(choices, suggestions, hidden, path, snippets, remarks);
    }

    public FormOptions inserting(List<Snippet> ready) {
        return new FormOptions(choices, suggestions, hidden, preview, ready, remarks);
    }

    public FormOptions noting(Phrase text) {
        return with(new FormRemark(text, false));
    }

    public FormOptions warning(Phrase text) {
        return with(new FormRemark(text, true));
    }

    private FormOptions with(FormRemark remark) {
        return new FormOptions(
                choices,
                suggestions,
                hidden,
                preview,
                snippets,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList());
    }

    private static Map<String, List<Choice>> with(Map<String, List<Choice>> lists, String field, List<Choice> list) {
        Map<String, List<Choice>> more = new HashMap<>(lists);
        more.put(field, list);
        return more;
    }
}
