package macrolab.desktop.controls;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.exhibits.Axis;
import org.jspecify.annotations.Nullable;

/** The fields of a tool's form. */
public final class Forms {
    private Forms() {}

    public static HBox row(Node... parts) {
        for (Node part : parts) {
            if (part instanceof Label label) {
                Controls.rigid(label);
            }
        }
        return Controls.hbox("form-row", parts);
    }

    public static VBox form(Node... rows) {
        VBox form = Controls.vbox("form", rows);
        form.setMinHeight(Region.USE_PREF_SIZE);
        return form;
    }

    /** Reports its text on Enter and when it is left. */
    public static TextField field(String id, String name, Runnable changed) {
        return entry(id, name, text -> changed.run());
    }

    /** Hands over its text, on one line and stripped. */
    public static TextField entry(String id, String name, Consumer<String> changed) {
        TextField field = Controls.named(id, name, Controls.styled(new TextField(), "form-field"));
        Runnable report = () -> changed.accept(Format.printable(field.getText()).strip());
        field.setOnAction(event -> report.run());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                report.run();
            }
        });
        return field;
    }

    public static <T> ComboBox<T> chooser(String id, String name, List<T> items, Function<T, String> label) {
        ComboBox<T> box = Controls.styled(new ComboBox<>(FXCollections.observableArrayList(items)), "form-chooser");
        box.setVisibleRowCount(16);
        box.setConverter(labels(label));
        box.getSelectionModel().selectFirst();
        return Controls.named(id, name, box);
    }

    /** The items of a chooser whose first choice is none of them. */
    public static <T> List<Optional<T>> noneOr(Collection<T> items) {
        return Stream.concat(Stream.of(Optional.<T>empty()), items.stream().map(Optional::of))
                .toList();
    }

    public static <T> StringConverter<T> labels(Function<T, String> label) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("Items are chosen, not typed");
            }
        };
    }

    public static String withUnit(Parameter parameter) {
        return Axis.of(parameter.label(), parameter.unit()).title();
    }
}
