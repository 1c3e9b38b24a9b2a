package org.esimdesk.web.forms;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.refusal.Refusal;

/** A request's input. The files in it are staged in the store until it is closed. */
public final class Submission implements AutoCloseable {

    private final FormData formData = new FormData();
    private final List<StoredFiles.Staged> staged = new ArrayList<>();
    private final StoredFiles files;

    Submission(StoredFiles files) {
        this.files = files;
    }

    public FormData formData() {
        return formData;
    }

    void attach(String field, String fileName, long size, InputStream content) throws IOException {

        if (size == 0) {
            throw Refusal.invalid(field, "empty-file");
        }
        if (!staged.isEmpty() && (staged.size() > 1 || formData.file(field) != null)) {
            throw Refusal.invalid(field, "too-many-items", 1);
        }
        StoredFiles.Staged file = files.stage(content);
        staged.add(file);
        formData.attach(field, file.named(safeName(fileName)));
    }

    void keepFiles() {
        staged.forEach(files::keep);
    }

    @Override
    public void close() {
        staged.forEach(files::release);
    }

    /** Without folders, and without the characters that could disguise its ending. */
    private static String safeName(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "")
                .strip();
        int surplus = Math.max(0, name.codePointCount(0, name.length()) - Limits.LINE);
        return name.isEmpty() ? "file" : name.substring(name.offsetByCodePoints(0, surplus));
    }
}
