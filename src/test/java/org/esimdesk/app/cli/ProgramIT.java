package org.esimdesk.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramIT {
    @TempDir
    Path folder;

    @Test
    void helpListsTheCommandsAndTouchesNoStore() throws Exception {
        assertThat(outputOf("--help")).contains("serve", "reset-link");
        assertThat(outputOf("serve", "--help")).contains("--demo", "--data-dir");
        assertThat(outputOf("reset-link", "--help")).contains("USERNAME", "--reset-second-step");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aMistypedOptionOrCommandStartsNothing() throws Exception {
        for (String mistake : List.of("--demoo", "serv")) {
            try (Jar program = new Jar(folder, mistake)) {
                assertThat(program.exitStatus()).isEqualTo(2);
                assertThat(program.errors().get(0)).contains(mistake);
            }
        }
        assertThat(refusalOf("reset-link", "root")).startsWith("There is no store in");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aPortInUseGetsOneLineAndTheDemoKeepsOffARealStore() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(refusalOf("--server.port=" + taken.getLocalPort()))
                    .startsWith("Port " + taken.getLocalPort() + " is in use");
        }
        assertThat(refusalOf("serve", "--demo", "--data-dir=data")).startsWith("This store holds real data");
    }

    @Test
    void theFirstAccountIsMadeByALinkAndGetsBackInByAnother() throws Exception {
        String token;

        try (Jar first = new Jar(folder)) {
            Visitor host = new Visitor(first.url());
            host.form(first.await("(\\S+/set-up/\\S+)\\R"))
                    .fill("name", "Root")
                    .fill("username", "root")
                    .fill("password", Portal.PASSWORD)
                    .fill("passwordAgain", Portal.PASSWORD)
                    .submit()
                    .expect(200);
            token = host.form("/me/token").fill("name", "Test").submit().secret();
            assertThat(refusalOf("serve")).contains("is in use by another ESIM Desk");
            assertThat(first.errors()).isEmpty();
        }

        String reset = URI.create(
                        outputOf("reset-link", "root", "--reset-second-step").strip())
                .getPath();
        try (Jar second = new Jar(folder)) {
            Api program = new Api(second.url(), token);
            program.get("/accounts").expect(200);
            new Visitor(second.url())
                    .form(reset)
                    .fill("password", "quite another password")
                    .fill("passwordAgain", "quite another password")
                    .submit()
                    .expect(200);
            program.get("/accounts").expectRefusal(401, "no-valid-token");
            assertThat(second.output()).doesNotContain("set-up");
        }
    }

    private String outputOf(String... arguments) throws Exception {
        try (Jar program = new Jar(folder, arguments)) {
            assertThat(program.exitStatus()).isZero();
            assertThat(program.errors()).isEmpty();
            return program.output();
        }
    }

    private String refusalOf(String... arguments) throws Exception {
        try (Jar program = new Jar(folder, arguments)) {
            assertThat(program.exitStatus()).isEqualTo(2);
            assertThat(program.output()).isEmpty();
            assertThat(program.errors()).hasSize(1);
            return program.errors().get(0);
        }
    }
}
