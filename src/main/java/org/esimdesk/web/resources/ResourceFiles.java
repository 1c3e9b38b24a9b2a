package org.esimdesk.web.resources;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Downloads;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** Downloads of one resource's files. Access is checked at each one. */
@Hidden
final class ResourceFiles<S> {
    private final Resource<S> resource;
    private final Function<RecordContext<S>, List<FileRef>> files;
    private final Downloads downloads;

    ResourceFiles(Resource<S> resource, Function<RecordContext<S>, List<FileRef>> files, Downloads downloads) {
        this.resource = resource;
        this.files = files;
        this.downloads = downloads;
    }

    @GetMapping("/{id}/files/{sha256}")
    @ResponseBody
    void download(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String sha256,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        FileRef file = files.apply(resource.open(actor, id)).stream()
                .filter(known -> known.sha256().equals(sha256))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        downloads.send(file, request, response);
    }
}
