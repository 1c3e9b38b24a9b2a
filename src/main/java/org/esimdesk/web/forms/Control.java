package org.esimdesk.web.forms;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.web.layout.Problem;
import org.jspecify.annotations.Nullable;

/** One part of a form, ready for the template, which picks a fragment by the {@code widget}. */
sealed interface Control {

    String widget();

    String name();

    Caption caption();

    Problem.@Nullable BadField error();

    /** This control and all that are inside it. */
    Stream<Control> all();

    /** Its name in a form that a style selector and a link can take. */
    default String id() {
        return "field-" + name().replaceAll("\\W+", "-");
    }

    /** Whether the page asks how the value was read as soon as it is typed. */
    default boolean live() {
        return false;
    }

    /** Whether it holds a value or an error, so that a fold must not hide it. */
    boolean inUse();

    record Option(String value, String label, boolean selected) {}

    record Caption(String label, @Nullable String hint, boolean required) {}

    /** What the portal made of the value: how it read it, or what is wrong with it. */
    record FieldVerdict(boolean live, @Nullable String reading, Problem.@Nullable BadField error) {}

    record Input(String widget, String name, Caption caption, String value, List<Option> options, FieldVerdict verdict)
            implements Control {

        @Override
        public boolean inUse() {
            return !(value.isBlank() || value.equals("false")) || verdict.error() != null;
        }

        @Override
        public Problem.@Nullable BadField error() {
            return verdict.error();
        }

        @Override
        public Stream<Control> all() {
            return Stream.of(this);
        }

        @Override
        public boolean live() {
            return verdict.live();
        }

        public String describedBy() {
            return (caption.hint() == null ? "" : id() + "-hint ") + id() + "-verdict";
        }
    }

    /** A set of fields, a list of rows, one row, or a fold. */
    record Group(String widget, String name, Caption caption, List<Control> controls, Problem.@Nullable BadField error)
            implements Control {

        @Override
        public boolean inUse() {
            return error != null || controls.stream().anyMatch(Control::inUse);
        }

        @Override
        public Stream<Control> all() {
            return Stream.concat(Stream.of(this), controls.stream().flatMap(Control::all));
        }
    }
}
