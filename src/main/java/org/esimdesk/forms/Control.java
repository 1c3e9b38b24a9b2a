package org.esimdesk.forms;

import java.util.List;
import org.esimdesk.portal.Problem;
import org.jspecify.annotations.Nullable;

/** One part of a form, ready for the template, which picks a fragment by the {@code widget}. */
sealed interface Control {

    String widget();

    /** Whether it holds a value or an error, so that a fold must not hide it. */
    boolean inUse();

    record Option(String value, String label, boolean selected) {}

    record Caption(String label, @Nullable String hint, boolean required) {}

    /** What the portal made of the value: how it read it, or what is wrong with it. */
    record Verdict(boolean live, @Nullable String reading, Problem.@Nullable BadField error) {}

    record Input(String widget, String name, Caption caption, String value, List<Option> options, Verdict verdict)
            implements Control {

        @Override
        public boolean inUse() {
            return !(value.isBlank() || value.equals("false")) || verdict.error() != null;
        }
    }

    /** A set of fields, a list of rows, one row, or a fold. */
    record Group(String widget, String name, Caption caption, List<Control> controls, Problem.@Nullable BadField error)
            implements Control {

        @Override
        public boolean inUse() {
            return error != null || controls.stream().anyMatch(Control::inUse);
        }
    }
}
