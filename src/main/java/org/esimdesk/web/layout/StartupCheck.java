package org.esimdesk.web.layout;

import org.esimdesk.eventstore.lifecycle.Installation;
import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** Refuses a store that must not be served, before the web server takes any request. */
@Component
@ConditionalOnWebApplication
class StartupCheck implements SmartInitializingSingleton {
    private final StoreOpener opener;
    private final Installation installation;
    private final PortalSettings settings;

    StartupCheck(StoreOpener opener, Installation installation, PortalSettings settings) {
        this.opener = opener;
        this.installation = installation;
        this.settings = settings;
    }

    @Override
    public void afterSingletonsInstantiated() {
        opener.checkWhole();
        installation.openAs(settings.demo() ? Installation.StoreKind.DEMO : Installation.StoreKind.REAL);
        opener.prepare(done -> System.err.println(Messages.ENGLISH.say(Phrase.of("rebuild.progress", done))));
    }
}
