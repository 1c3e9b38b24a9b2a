package org.esimdesk.web.forms;

import java.util.List;
import org.esimdesk.web.layout.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A form as the template shows it.
 *
 * @param oneTimeKey sent back with the form, so that a double click has one effect
 * @param problem why the form is being shown again
 * @param otherErrors errors that belong to none of the controls
 */
record FormView(
        Form form,
        String action,
        String oneTimeKey,
        long version,
        boolean multipart,
        List<Control> controls,
        @Nullable Problem problem,
        List<Problem.BadField> otherErrors) {
    public List<Control> faulty() {
        return controls.stream()
                .flatMap(Control::all)
                .filter(control -> control.error() != null)
                .toList();
    }

    /** A browser forgets the file that was chosen whenever a form comes back. */
    public boolean asksForFile() {
        return controls.stream()
                .flatMap(Control::all)
                .anyMatch(control -> control.widget().equals("file"));
    }

    public boolean live() {
        return controls.stream().flatMap(Control::all).anyMatch(Control::live);
    }
}
