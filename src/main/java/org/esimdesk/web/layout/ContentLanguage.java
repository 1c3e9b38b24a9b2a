package org.esimdesk.web.layout;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.esimdesk.shared.parties.Language;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Gives JSON and downloads a {@code Content-Language} if they hold translated text. No route needs to ask for that: an
 * answer counts as translated once its route has called {@link Requests#messages}.
 */
@ControllerAdvice
public class ContentLanguage implements ResponseBodyAdvice<Object> {
    private static final String USED = ContentLanguage.class.getName();

    public static void note(HttpServletRequest request, Language used) {
        request.setAttribute(USED, used);
    }

    public static Optional<Language> of(HttpServletRequest request) {
        return Optional.ofNullable((Language) request.getAttribute(USED));
    }

    /** For an answer that is written straight to the response. */
    static void declare(HttpServletRequest request, HttpServletResponse response) {
        of(request).ifPresent(used -> response.setHeader(HttpHeaders.CONTENT_LANGUAGE, used.tag()));
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (request instanceof ServletServerHttpRequest servlet) {
            of(servlet.getServletRequest())
                    .ifPresent(used -> response.getHeaders().set(HttpHeaders.CONTENT_LANGUAGE, used.tag()));
        }
        return body;
    }
}
