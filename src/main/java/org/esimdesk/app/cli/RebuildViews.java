package org.esimdesk.app.cli;

import org.esimdesk.eventstore.database.Database;
import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.eventstore.lifecycle.ViewRebuild;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "rebuild",
        description = "Make every view again from the events. Stop the portal first.",
        footer = StoreOptions.FOOTER)
final class RebuildViews implements Runnable {
    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        try (ConfigurableApplicationContext application = store.launcher().openStore()) {
            application.getBean(StoreOpener.class).checkReadable();
            Database database = application.getBean(Database.class);
            database.checkNotServed();
            database.alone(() -> ConsoleOutput.say(
                    "rebuild.done",
                    application.getBean(ViewRebuild.class).run(ConsoleOutput.progress("rebuild.progress"))));
        }
    }
}
