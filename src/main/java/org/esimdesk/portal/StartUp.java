package org.esimdesk.portal;

import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.Installation;
import org.esimdesk.store.Opening;
import org.esimdesk.words.Words;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** Refuses a store that must not be served, before the web server takes any request. */
@Component
@ConditionalOnWebApplication
class StartUp implements SmartInitializingSingleton {
    private final Opening opening;
    private final Installation installation;
    private final PortalSettings settings;

    StartUp(Opening opening, Installation installation, PortalSettings settings) {
        this.opening = opening;
        this.installation = installation;
        this.settings = settings;
    }

    @Override
    public void afterSingletonsInstantiated() {
        opening.checkWhole();
        installation.openAs(settings.demo() ? Installation.Kind.DEMO : Installation.Kind.REAL);
        opening.prepare(done -> System.err.println(Words.ENGLISH.say(Phrase.of("rebuild.progress", done))));
    }
}
