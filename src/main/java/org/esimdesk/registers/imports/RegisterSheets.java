package org.esimdesk.registers.imports;

import java.util.List;
import java.util.Optional;
import org.esimdesk.shared.fields.Names;
import org.springframework.stereotype.Component;

/** The registers that take imports. */
@Component
public record RegisterSheets(List<RegisterSheet<?, ?>> all) {
    /** Each is named as its resource is. */
    enum ImportTarget {
        TERMINALS,
        AUTHORIZATIONS,
        CONTACT_POINTS
    }

    public Optional<RegisterSheet<?, ?>> find(String desk) {
        return all.stream().filter(sheet -> sheet.resource.name().equals(desk)).findFirst();
    }

    RegisterSheet<?, ?> of(ImportTarget register) {
        return find(Names.kebab(register)).orElseThrow();
    }
}
