package org.esimdesk.app.cli;

import java.nio.file.Path;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.OneTimeLinks;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the portal. This is the default command.", footer = StoreOptions.FOOTER)
final class Serve implements Runnable {
    @Option(
            names = "--demo",
            description = "Run with fictional data, for this machine only. The default folder is then ./demo-data")
    boolean demo;

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        Launcher launcher = demo ? store.launcher(Path.of("demo-data")) : store.launcher();
        launcher.serve(demo, this::announce);
    }

    private void announce(ApplicationContext portal) {
        say(demo ? "cli.demo-ready" : "cli.ready", Address.of(portal, "/"));
        if (!demo && portal.getBean(Accounts.class).none()) {
            say(
                    "cli.set-up",
                    Address.of(portal, portal.getBean(OneTimeLinks.class).issueSetUp()));
        }
    }

    private static void say(String key, String address) {
        System.out.println(Messages.ENGLISH.say(Phrase.of(key, address)));
    }
}
