package org.esimdesk.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Member;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class OneNodeIT {

    @TempDir
    Path folder;

    @Test
    void h2LosesNothingToAKillAFullDiskADroppedUploadOrAStop() throws Exception {
        Installed installed = Installed.in(folder.resolve("store"));
        Cast cast = installed.cast();
        List<String> acknowledged = new ArrayList<>();

        try (Jar first = installed.startNode(folder);
                Traffic traffic = new Traffic(cast, Faults.CLIENTS, first.url());
                Jar node = Faults.killAndRestart(first, installed, folder, traffic, new Random())) {
            Faults.fillDisk(node, traffic);
            acknowledged.addAll(traffic.finish());
            Faults.dropUpload(node.url(), cast);
            Member reporter = cast.affected.at(node.url());
            acknowledged.add(
                    answeredWhileStopping(node, reporter, ApiRecord.create(reporter, "cases", cast.complaint())));
        }

        Aftermath.check(installed, acknowledged);
    }

    private static String answeredWhileStopping(Jar node, Member sender, ApiRecord report) throws Exception {
        String mark = "mark-" + Ids.next();
        String body = "{\"text\": \"" + mark + "\"}";
        String url = node.url();
        try (Socket socket = new Socket("127.0.0.1", URI.create(url).getPort())) {
            socket.getOutputStream()
                    .write(("POST /api/v1" + report.path() + "/message HTTP/1.1\r\nHost: localhost\r\n"
                                    + "Authorization: Bearer " + sender.token()
                                    + "\r\nExpect: 100-continue\r\nContent-Length: " + body.length() + "\r\n\r\n")
                            .getBytes(UTF_8));
            BufferedReader answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            assertThat(answer.readLine()).startsWith("HTTP/1.1 100");
            answer.readLine();

            node.askToStop();
            Eventually.seen(() -> takesConnections(url), open -> !open);
            socket.getOutputStream().write(body.getBytes(UTF_8));

            assertThat(answer.readLine()).startsWith("HTTP/1.1 200");
        }
        node.exitStatus();
        return mark;
    }

    private static boolean takesConnections(String url) {
        try (Socket socket = new Socket("127.0.0.1", URI.create(url).getPort())) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
