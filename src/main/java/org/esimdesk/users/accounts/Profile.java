package org.esimdesk.users.accounts;

import java.time.ZoneId;
import org.esimdesk.shared.parties.Language;

/** What a person chooses about their own account. */
public record Profile(String name, Language language, ZoneId timeZone) {}
