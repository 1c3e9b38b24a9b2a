package org.esimdesk.web.resources;

/** A row of a list, which leads to the record with this id. */
public interface ListItem {
    String id();
}
