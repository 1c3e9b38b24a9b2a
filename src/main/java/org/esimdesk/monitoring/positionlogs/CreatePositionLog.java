package org.esimdesk.monitoring.positionlogs;

import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.jobs.JobQueue;
import org.esimdesk.monitoring.positionlogs.LogCommand.Upload;
import org.esimdesk.monitoring.positionlogs.LogEvent.ReadingRequested;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.layout.LargeUploads;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** Takes a log in, and has it read. */
@Component
class CreatePositionLog implements CreateAction<CreatePositionLog.NewLog> {

    /** @param screenAtOnce without waiting for the user to look at how it was read */
    record NewLog(FileRef file, @Inline ReadingInstructions instructions, boolean screenAtOnce) {}

    private final Store store;
    private final Terminals terminals;
    private final JobQueue jobs;

    CreatePositionLog(Store store, Terminals terminals, JobQueue jobs) {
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
    public FormOptions options(Actor actor) {
        return ReadingInstructions.OFFERS;
    }

    @Override
    public ActionResult create(Actor actor, NewLog log, EventMetadata metadata) {
        String id = Ids.next();
        store.send(
                UploadedLog.STREAM,
                id,
                new Upload(id, log.file, request(actor, log.instructions, log.screenAtOnce)),
                metadata);
        jobs.enqueue(LogJob.KIND, id);
        return ActionResult.of(id);
    }

    ReadingRequested request(Actor actor, ReadingInstructions instructions, boolean screenAtOnce) {
        String name = instructions.terminal();
        return new ReadingRequested(
                instructions,
                name == null
                        ? null
                        : terminals
                                .find(actor.party(), "terminal", name, null, store.now())
                                .ref(),
                screenAtOnce,
                actor.language(),
                null);
    }
}
