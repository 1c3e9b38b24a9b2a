package org.esimdesk.eventstore.views;

/**
 * Rows that a table's owner offers to another module for counting. They are known as {@code f}, and {@code f.id} is the
 * record that a row is about. The owner documents the other columns where it declares the view, and keeps them.
 *
 * @param from a FROM clause
 */
public record NamedView(String from) {}
