package org.esimdesk.web.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.thymeleaf.context.Context;

/**
 * Answers while the database is unreachable or its disk is full. It needs no database, so it shows no menu and knows
 * no sign-in.
 */
@Component
@ConditionalOnWebApplication
public class OutagePage {

    private final OutageBackoff backoff = new OutageBackoff();
    private final MessagesTemplateEngine templates;
    private final Clock clock;

    OutagePage(MessagesTemplateEngine templates, Clock clock) {
        this.templates = templates;
        this.clock = clock;
    }

    public void answer(Refusal outage, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Messages messages = Requests.messagesWithoutSession(request);
        Problem problem = Problem.of(outage.kind().status(), outage, messages);
        response.setStatus(problem.status());
        response.setHeader(
                HttpHeaders.RETRY_AFTER,
                String.valueOf(backoff.waitAt(clock.instant()).toSeconds()));
        response.setHeader(HttpHeaders.CONTENT_LANGUAGE, messages.language().tag());
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (Requests.isApi(request)) {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(problem));
            return;
        }
        Context page = new Context(
                messages.language().locale(),
                Map.of(
                        MessagesTemplateEngine.MESSAGES,
                        messages,
                        "problem",
                        problem,
                        "sent",
                        request.getMethod().equals("POST")));
        response.setContentType("text/html;charset=UTF-8");
        response.getOutputStream().write(templates.process("web/outage", page).getBytes(UTF_8));
    }
}
