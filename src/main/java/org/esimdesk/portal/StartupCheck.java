package org.esimdesk.portal;

import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.Installation;
import org.esimdesk.store.StoreOpener;
import org.esimdesk.words.Messages;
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
