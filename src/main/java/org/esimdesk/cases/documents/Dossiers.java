package org.esimdesk.cases.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.cases.model.Case;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;
import org.esimdesk.shared.merkle.MerkleTree;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.signedzip.ArchiveWriter;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.PortalSettings;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.pdf.PdfDocuments;
import org.esimdesk.web.resources.History;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/**
 * A case as one ZIP that anybody can verify. It is made to be handed on, so it is built from the case's own stream and
 * nothing else: not even the downloader's notes.
 */
@Controller
class Dossiers {
    private static final int EVENTS_AT_ONCE = 200;

    private final CaseResource resource;
    private final MerkleLog merkleLog;
    private final SigningKeys keys;
    private final StoredFiles files;
    private final Downloads downloads;
    private final PdfDocuments pdfs;
    private final PortalSettings settings;
    private final ObjectProvider<ITemplateEngine> templates;

    Dossiers(
            CaseResource resource,
            MerkleLog merkleLog,
            SigningKeys keys,
            StoredFiles files,
            Downloads downloads,
            PdfDocuments pdfs,
            PortalSettings settings,
            ObjectProvider<ITemplateEngine> templates) {
        this.resource = resource;
        this.merkleLog = merkleLog;
        this.keys = keys;
        this.files = files;
        this.downloads = downloads;
        this.pdfs = pdfs;
        this.settings = settings;
        this.templates = templates;
    }

    @GetMapping({"/cases/{id}/dossier", "/api/v1/cases/{id}/dossier"})
    @ResponseBody
    void download(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        RecordContext<Case> reader = resource.open(actor, id);
        Case it = reader.state();
        // After the case, so that it covers all of the case's events.
        SignedNote checkpoint = merkleLog.checkpoint();
        Instant now = reader.metadata().recordedAt();
        byte[] summary =
                pdfs.pdf(CaseLetters.summary(reader), Requests.messages(request).language(), now);
        // Before the first byte leaves, so that a lost attachment is an error and not half a ZIP.
        Map<String, InputStream> attachments = new TreeMap<>();
        it.file()
                .attachments()
                .forEach(paper -> attachments.put(
                        DossierFormat.attachment(
                                paper.file().sha256(), paper.file().name()),
                        files.open(paper.file().sha256())));
        OutputStream out =
                downloads.start("dossier-" + it.file().reference() + ".zip", "application/zip", request, response);
        ArchiveWriter zip = new ArchiveWriter(out, keys.signing(), DossierFormat.NAME);
        zip.fact(DossierFormat.CASE, id);
        zip.fact(DossierFormat.REFERENCE, it.file().reference());
        zip.fact(DossierFormat.EVENTS, it.version());
        zip.fact(DossierFormat.MADE, now.truncatedTo(ChronoUnit.SECONDS));
        zip.add(
                DossierFormat.ACCOUNT,
                account -> writeAccount(it, now, Requests.messages(request).language(), account));
        zip.add(DossierFormat.SUMMARY, summary);
        addLog(zip, it, checkpoint);
        for (Map.Entry<String, InputStream> attachment : attachments.entrySet()) {
            zip.add(attachment.getKey(), attachment.getValue()::transferTo);
        }
        zip.finish();
    }

    private void addLog(ArchiveWriter zip, Case it, SignedNote checkpoint) throws IOException {
        long size = Checkpoint.in(checkpoint).size();
        MerkleTree tree = merkleLog.tree();
        for (long done = 0; done < it.version(); done += EVENTS_AT_ONCE) {
            for (Leaf leaf : merkleLog.leaves(it.id(), done, Math.min(it.version(), done + EVENTS_AT_ONCE))) {
                zip.add(DossierFormat.event(leaf.version()), leaf.bytes());
                zip.add(
                        DossierFormat.proof(leaf.version()),
                        Json.MAPPER.writeValueAsBytes(
                                new DossierFormat.InclusionProof(tree.inclusion(leaf.logIndex(), size))));
            }
        }
        zip.add(DossierFormat.CHECKPOINT, checkpoint.toString().getBytes(UTF_8));
        long first = DossierFormat.firstRecentLeaf(size);
        zip.add(DossierFormat.RECENT_HASHES, hashes -> {
            hashes.write(Hash.join(tree.frontier(first).subtrees()));
            hashes.write(Hash.join(merkleLog.leafHashes(first, size)));
        });
    }

    /** In UTC, since its readers will be in other zones. */
    private void writeAccount(Case it, Instant now, Language language, OutputStream out) throws IOException {
        Messages messages = new Messages(language, ZoneOffset.UTC);
        List<History.HistoryEntry> history = new ArrayList<>(History.of(resource, it.id(), 0, it.version(), messages));
        Collections.reverse(history);
        DossierPage account = DossierPage.of(it, history, now, keys.verifier().fingerprint());
        OutputStreamWriter text = new OutputStreamWriter(out, UTF_8);
        templates
                .getObject()
                .process(
                        "cases/dossier",
                        new Context(
                                language.locale(), Map.of("w", messages, "account", account, "demo", settings.demo())),
                        text);
        text.flush();
    }
}
