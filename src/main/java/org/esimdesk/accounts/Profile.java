package org.esimdesk.accounts;

import java.time.ZoneId;
import org.esimdesk.parties.Language;

/** What a person chooses about their own account. */
public record Profile(String name, Language language, ZoneId timeZone) {}
