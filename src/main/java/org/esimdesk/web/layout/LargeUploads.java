package org.esimdesk.web.layout;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.shared.fields.Limits;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** The routes that take a larger file than the others. A server sets that limit for each servlet, so they get their own. */
public final class LargeUploads {
    private static final String SERVLET = "large-uploads";
    private static final int MEGABYTES = 1_000;
    /** A file that is a little too large gets as far as the form, which then keeps what was typed. */
    private static final long MOST_BYTES = (MEGABYTES + 16L) << 20;

    private static final int KEPT_IN_MEMORY_BYTES = 64 * 1024;

    private LargeUploads() {}

    public static ServletRegistrationBean<DispatcherServlet> at(WebApplicationContext application, String... paths) {
        ServletRegistrationBean<DispatcherServlet> servlet =
                new ServletRegistrationBean<>(new DispatcherServlet(application), paths);
        servlet.setName(SERVLET);
        servlet.setMultipartConfig(new MultipartConfigElement("", MOST_BYTES, MOST_BYTES, KEPT_IN_MEMORY_BYTES));
        return servlet;
    }

    public static boolean serves(HttpServletRequest request) {
        return SERVLET.equals(requireNonNullElse(
                request.getAttribute(RequestDispatcher.ERROR_SERVLET_NAME),
                request.getHttpServletMapping().getServletName()));
    }

    /** The largest file that this request may bring. */
    public static int megabytes(HttpServletRequest request) {
        return serves(request) ? MEGABYTES : Limits.FILE_MB;
    }
}
