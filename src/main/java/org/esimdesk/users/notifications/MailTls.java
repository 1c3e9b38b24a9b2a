package org.esimdesk.users.notifications;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;

/**
 * Requires TLS of a mail server that is not on this machine. Left to itself, Angus Mail sends the password and the mail
 * in clear. It is a post-processor so that it comes before the connection that {@code spring.mail.test-connection} makes.
 */
@Component
class MailTls implements BeanPostProcessor {
    /** By its spelling alone: what another name resolves to can change. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof JavaMailSenderImpl smtp
                && !LOOPBACK.matcher(requireNonNullElse(smtp.getHost(), "")).matches()) {
            String startTls = "mail." + requireNonNullElse(smtp.getProtocol(), "smtp") + ".starttls.";
            Properties settings = smtp.getJavaMailProperties();
            // Angus Mail skips STARTTLS on a connection that began with TLS, so this suits port 465 too.
            settings.setProperty(
                    startTls + "required", String.valueOf(isOn(settings, startTls + "required", startTls + "enable")));
        }
        return bean;
    }

    /** The first of the settings that is given decides. Angus Mail would take a misspelt "true" for "false". */
    private static boolean isOn(Properties settings, String... names) {
        for (String name : names) {
            String value = settings.getProperty(name, "").strip().toLowerCase(Locale.ROOT);
            if (!value.matches("true|false|")) {
                throw new IllegalArgumentException("spring.mail.properties." + name + " must be true or false");
            }
            if (!value.isEmpty()) {
                return value.equals("true");
            }
        }
        return true;
    }
}
