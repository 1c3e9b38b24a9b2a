package org.esimdesk.portal;

import org.esimdesk.store.Installation;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** Keeps the demo off a real store, and the real portal off a demo's, before the web server takes any request. */
@Component
@ConditionalOnWebApplication
class StoreKindCheck implements SmartInitializingSingleton {
    private final Installation installation;
    private final PortalSettings settings;

    StoreKindCheck(Installation installation, PortalSettings settings) {
        this.installation = installation;
        this.settings = settings;
    }

    @Override
    public void afterSingletonsInstantiated() {
        installation.openAs(settings.demo() ? Installation.Kind.DEMO : Installation.Kind.REAL);
    }
}
