package org.esimdesk.shared.fields;

/** A stored file as an event names it: by the SHA-256 of its content. */
public record FileRef(String name, String sha256, long sizeBytes) {}
