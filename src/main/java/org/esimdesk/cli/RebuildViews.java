package org.esimdesk.cli;

import org.esimdesk.store.Database;
import org.esimdesk.store.Opening;
import org.esimdesk.store.Rebuild;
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
            application.getBean(Opening.class).checkReadable();
            Database database = application.getBean(Database.class);
            database.checkNotServed();
            database.alone(() -> Report.say(
                    "rebuild.done", application.getBean(Rebuild.class).run(Report.progress("rebuild.progress"))));
        }
    }
}
