package org.esimdesk.shared.fields;

/** Another record, with the name that it had when it was referred to. */
public record Ref(String id, String name) implements Labelled {

    @Override
    public Object label() {
        return name;
    }
}
