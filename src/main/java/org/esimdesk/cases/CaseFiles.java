package org.esimdesk.cases;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.desks.Attempt;
import org.esimdesk.fields.FileRef;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Downloads;
import org.esimdesk.refusal.Refusal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** Downloads of a case's attachments. Access is checked at each one. */
@Controller
class CaseFiles {
    private final CaseDesk desk;
    private final Margins margins;
    private final Downloads downloads;

    CaseFiles(CaseDesk desk, Margins margins, Downloads downloads) {
        this.desk = desk;
        this.margins = margins;
        this.downloads = downloads;
    }

    @GetMapping({"/cases/{id}/files/{sha256}", "/api/v1/cases/{id}/files/{sha256}"})
    @ResponseBody
    void download(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String sha256,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Attempt<Case> reader = desk.open(actor, id);
        FileRef file = Stream.concat(
                        reader.state().file().papers().stream().map(CaseFile.Paper::file),
                        margins.notes(reader).stream()
                                .map(Notebook.Jotting::file)
                                .filter(Objects::nonNull))
                .filter(known -> known.sha256().equals(sha256))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        downloads.send(file, request, response);
    }
}
