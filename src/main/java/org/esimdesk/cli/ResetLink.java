package org.esimdesk.cli;

import org.esimdesk.accounts.Accounts;
import org.esimdesk.store.Opening;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "reset-link",
        description = "Print a one-time link for a new password, when no manager can give one. Stop the portal first.",
        footer = StoreOptions.FOOTER)
final class ResetLink implements Runnable {
    @Parameters(paramLabel = "USERNAME", description = "The account that has lost its password.")
    String username = "";

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        try (ConfigurableApplicationContext application = store.launcher().openStore()) {
            application.getBean(Opening.class).prepare(Report.progress("rebuild.progress"));
            System.out.println(
                    Address.of(application, application.getBean(Accounts.class).resetAtServer(username)));
        }
    }
}
