package org.esimdesk.web.layout;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Answers every refusal and fault: with a problem document for programs, and with a page for people. */
@Hidden
@Controller
public class Errors implements ErrorController {

    /** The name under which a request or a page's model carries its refusal. */
    static final String REFUSAL = Refusal.class.getName();

    /** Ends a request with a refusal, from a filter or a controller alike. */
    public static void refuse(HttpServletRequest request, HttpServletResponse response, Refusal refusal) {
        request.setAttribute(REFUSAL, refusal);
        sayWhenToRetry(refusal, response);
        try {
            response.sendError(refusal.kind().status());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives a page that shows a refusal the refusal's status, and its {@code Retry-After} if it has one. */
    public static ModelAndView refused(ModelAndView page, Refusal refusal) {
        page.setStatus(HttpStatus.valueOf(refusal.kind().status()));
        return page.addObject(REFUSAL, refusal);
    }

    /** Sets {@code Retry-After}, if the refusal is one that ends by itself. */
    public static void sayWhenToRetry(Refusal refusal, HttpServletResponse response) {
        refusal.retryAfterSeconds()
                .ifPresent(seconds -> response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(seconds)));
    }

    static @Nullable ModelAndView resolve(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (!(failure instanceof Refusal refusal)) {
            return null;
        }
        refuse(request, response, refusal);
        return new ModelAndView();
    }

    @RequestMapping("/error")
    @Nullable
    ModelAndView answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        Refusal refusal = request.getAttribute(REFUSAL) instanceof Refusal known ? known : describe(status, request);
        Problem problem = Problem.of(status, refusal, Requests.messages(request));
        response.setStatus(status);
        // A download that failed before its first byte left must not be saved under the file's name.
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline");
        response.setContentLengthLong(-1);
        if (!Requests.isApi(request)) {
            return new ModelAndView("web/error", "problem", problem);
        }
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        ContentLanguage.declare(request, response);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(problem));
        return null;
    }

    /** For what the server or the framework refused before our code ran. Their own messages never reach a user. */
    private static Refusal describe(int status, HttpServletRequest request) {
        return switch (status) {
            case 404 -> Refusal.notFound();
            case 401 -> Refusal.of(Refusal.Kind.UNAUTHENTICATED, "no-valid-token");
            case 405 -> Refusal.of(Refusal.Kind.INVALID, "wrong-method");
            case 413 -> Limits.tooLarge(LargeUploads.megabytes(request));
            default ->
                status >= 500
                        ? Refusal.of(Refusal.Kind.INVALID, "server-fault")
                        : Refusal.of(Refusal.Kind.INVALID, "bad-request");
        };
    }
}
