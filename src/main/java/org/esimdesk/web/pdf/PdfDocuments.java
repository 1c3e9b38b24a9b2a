package org.esimdesk.web.pdf;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.PortalSettings;
import org.esimdesk.web.layout.Requests;
import org.springframework.stereotype.Component;

/** Makes letters and sends them. Their times are in UTC, since their readers will be in other zones. */
@Component
public class PdfDocuments {
    /** A long letter takes seconds and some tens of megabytes, so the others wait their turn. */
    private final Semaphore presses = new Semaphore(2, true);

    private final Downloads downloads;
    private final PortalSettings settings;

    PdfDocuments(Downloads downloads, PortalSettings settings) {
        this.downloads = downloads;
        this.settings = settings;
    }

    public byte[] pdf(PdfDocument document, Language language, Instant madeAt) throws IOException {
        List<Phrase> notices = new ArrayList<>(List.of(Phrase.of("letters.not-itu", madeAt)));
        if (settings.demo()) {
            notices.add(Phrase.of("page.demo"));
        }
        presses.acquireUninterruptibly();
        try {
            return PdfRenderer.of(document, notices, new Messages(language, ZoneOffset.UTC));
        } finally {
            presses.release();
        }
    }

    public void send(PdfDocument document, Instant madeAt, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Language language = Requests.messages(request).language();
        byte[] pdf = pdf(document, language, madeAt);
        response.setContentLength(pdf.length);
        downloads
                .start(document.fileName() + "-" + language.tag() + ".pdf", "application/pdf", request, response)
                .write(pdf);
    }
}
