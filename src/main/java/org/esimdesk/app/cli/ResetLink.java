package org.esimdesk.app.cli;

import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.SecondSteps;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reset-link",
        description = "Print a one-time link for a new password, when no manager can give one. Stop the portal first.",
        footer = StoreOptions.FOOTER)
final class ResetLink implements Runnable {
    @Parameters(paramLabel = "USERNAME", description = "The account that has lost its password.")
    String username = "";

    @Option(
            names = "--reset-second-step",
            description = "Also remove the account's authenticator app and recovery codes, if they are lost too.")
    boolean resetSecondStep;

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        try (ConfigurableApplicationContext application = store.launcher().openStore()) {
            application.getBean(StoreOpener.class).prepare(ConsoleOutput.progress("rebuild.progress"));
            SecondSteps secondSteps = application.getBean(SecondSteps.class);
            String link = resetSecondStep
                    ? secondSteps.resetAtServer(username)
                    : application.getBean(Accounts.class).resetAtServer(username);
            System.out.println(Address.of(application, link));
            if (secondSteps.isOn(username)) {
                System.err.println(Messages.ENGLISH.say("reset-link.second-step"));
            }
        }
    }
}
