package org.esimdesk.logs;

import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Inline;
import org.esimdesk.forms.Offers;
import org.esimdesk.jobs.Jobs;
import org.esimdesk.logs.LogCommand.Upload;
import org.esimdesk.logs.LogEvent.ReadingRequested;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.LargeUploads;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.terminals.Terminals;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** Takes a log in, and has it read. */
@Component
class Uploading implements Creation<Uploading.NewLog> {

    /** @param screenAtOnce without waiting for the user to look at how it was read */
    record NewLog(FileRef file, @Inline Instructions instructions, boolean screenAtOnce) {}

    private final Store store;
    private final Terminals terminals;
    private final Jobs jobs;

    Uploading(Store store, Terminals terminals, Jobs jobs) {
        this.store = store;
        this.terminals = terminals;
        this.jobs = jobs;
    }

    @Bean
    @ConditionalOnWebApplication
    static ServletRegistrationBean<DispatcherServlet> logUploads(WebApplicationContext application) {
        return LargeUploads.at(application, "/position-logs/new", "/api/v1/position-logs");
    }

    @Override
    public Class<NewLog> input() {
        return NewLog.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.party().isAdministration() && !actor.party().isOperator()) {
            throw Refusal.forbidden("only-administrations-and-operators");
        }
    }

    @Override
    public Offers offers(Actor actor) {
        return Instructions.OFFERS;
    }

    @Override
    public Outcome create(Actor actor, NewLog log, Stamp stamp) {
        String id = Ids.next();
        store.send(
                UploadedLog.STREAM,
                id,
                new Upload(id, log.file, request(actor, log.instructions, log.screenAtOnce)),
                stamp);
        jobs.enqueue(LogJob.KIND, id);
        return Outcome.of(id);
    }

    ReadingRequested request(Actor actor, Instructions instructions, boolean screenAtOnce) {
        String name = instructions.terminal();
        return new ReadingRequested(
                instructions,
                name == null
                        ? null
                        : terminals
                                .find(actor.party(), "terminal", name, null, store.now())
                                .ref(),
                screenAtOnce,
                actor.language());
    }
}
