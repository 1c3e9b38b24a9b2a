package org.esimdesk.registers;

import org.esimdesk.shared.parties.Party;

/** Lets a party to the case {@code id} see an entry that was recorded by another and used to route that case. */
public record SharedEntryRow(String id, Party party, String entry) {}
