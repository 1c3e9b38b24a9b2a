package org.esimdesk.sheets;

import java.util.List;
import java.util.Optional;
import org.esimdesk.fields.Names;
import org.springframework.stereotype.Component;

/** The registers that take imports. */
@Component
record RegisterSheets(List<RegisterSheet<?, ?>> all) {
    /** Each is named as its desk is. */
    enum ImportTarget {
        TERMINALS,
        AUTHORIZATIONS,
        CONTACT_POINTS
    }

    Optional<RegisterSheet<?, ?>> find(String desk) {
        return all.stream().filter(sheet -> sheet.resource.name().equals(desk)).findFirst();
    }

    RegisterSheet<?, ?> of(ImportTarget register) {
        return find(Names.kebab(register)).orElseThrow();
    }
}
