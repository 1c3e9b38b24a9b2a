package org.esimdesk.eventstore.views;

/**
 * Marks a bean whose {@code @EventHandler} methods keep view tables. A rebuild gives it every stored event again, so
 * it must do nothing else, and read nothing but what it is handed.
 */
public interface Projection {}
