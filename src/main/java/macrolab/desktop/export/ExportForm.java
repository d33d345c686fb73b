package macrolab.desktop.export;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import macrolab.charts.Drawing;
import macrolab.charts.Extent;
import macrolab.charts.Frame;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.exports.FileFormat;
import macrolab.files.TypedValue;

/** The fields of the export settings. Valid entries go straight into the document, so closing loses none. */
final class ExportForm extends GridPane {
    /** What the size and the look belong to. */
    enum Scope {
        ALL_FIGURES,
        ONE_EXHIBIT
    }

    private final Scope scope;
    private final ObjectProperty<ExportStyle> style;
    private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");
    private final ComboBox<Optional<ExportStyle.Size>> size;
    private final Map<String, TextField> fields = new LinkedHashMap<>();
    private final CheckBox blackAndWhite = new CheckBox("Black and white");
    private final CheckBox captions = new CheckBox("Title and note");
    private final CheckBox journal = Controls.withId("export-journal", new CheckBox("Journal look"));
    private final CheckBox forExcel = Controls.withId("export-for-excel", new CheckBox("CSV for Excel"));
    private final Map<FileFormat, CheckBox> formats = new EnumMap<>(FileFormat.class);
    private Exhibit exhibit;

    /** What its edits are kept under. */
    private String key;

    private boolean filling;

    ExportForm(ObjectProperty<ExportStyle> style, Exhibit exhibit, Scope scope) {
        this.scope = scope;
        key = exhibit.id();
        boolean listed = scope == Scope.ONE_EXHIBIT;
        this.style = style;
        this.exhibit = exhibit;
        getStyleClass().add("dialog-form");
        List<Optional<ExportStyle.Size>> sizes = Stream.concat(
                        Arrays.stream(ExportStyle.Size.values()).map(Optional::of),
                        Stream.of(Optional.<ExportStyle.Size>empty()))
                .toList();
        size = Forms.chooser("export-size", "Size", sizes, ExportForm::label);
        size.setOnAction(event -> size.getValue().filter(any -> !filling).ifPresent(this::chooseSize));
        blackAndWhite.setId("export-black-and-white");
        captions.setId("export-captions");
        FlowPane formatBoxes = Controls.styled(new FlowPane(), "check-row");
        for (FileFormat format : FileFormat.values()) {
            formats.put(format, new CheckBox(format.label()));
        }
        formatBoxes.getChildren().addAll(formats.values());
        formatBoxes.getChildren().add(forExcel);
        Controls.show(forExcel, !listed);
        Controls.explain(
                forExcel, "Starts CSV files with a byte-order mark, without which Excel garbles Greek letters");
        Stream.concat(Stream.of(blackAndWhite, captions, journal, forExcel), formats.values().stream())
                .forEach(box -> box.setOnAction(event -> read()));
        heading(listed ? "Size and look" : "All figures");
        row("Size", size);
        row("Centimetres", Forms.row(field("width", "Width"), new Label("×"), field("height", "Height")));
        HBox type = Forms.row(
                field("typeSize", "Type size"),
                new Label("pt"),
                Controls.spring(),
                new Label("PNG"),
                field("dpi", "Resolution"),
                new Label("dpi"));
        row("Type size", type);
        row("", Controls.styled(new FlowPane(captions, blackAndWhite, journal), "check-row"));
        heading(listed ? "Labels" : "This figure");
        row(listed ? "Caption" : "Title", wide(field("title", "Title")));
        axis("x", "horizontal");
        axis("y", "vertical");
        heading(listed ? "Formats" : "Export all writes");
        add(formatBoxes, 0, getRowCount(), 2, 1);
        show(exhibit);
    }

    /** Why the fields are not in force; otherwise empty. */
    ReadOnlyStringProperty fault() {
        return fault.getReadOnlyProperty();
    }

    void show(Exhibit next) {
        show(next.id(), next);
    }

    void show(String editsKey, Exhibit next) {
        key = editsKey;
        exhibit = next;
        ExportStyle now = style.get();
        ExportStyle.Edits edits = now.edits(key);
        filling = true;
        size.setValue(now.size());
        blackAndWhite.setSelected(!now.colour());
        captions.setSelected(now.captions());
        journal.setSelected(now.journal());
        forExcel.setSelected(now.byteOrderMark().orElse(true));
        formats.forEach((format, box) -> box.setSelected(now.formats().contains(format.ending())));
        Map.of("width", now.width(), "height", now.height(), "typeSize", now.typeSize(), "dpi", (double)
                        now.dotsPerInch())
                .forEach((field, number) -> at(field).setText(Format.exact(number)));
        Optional<Figure> figure = next instanceof Figure drawn ? Optional.of(drawn) : Optional.empty();
        fill(
                "title",
                edits.title(),
                Optional.of(next.title()).filter(any -> figure.isPresent() || scope == Scope.ONE_EXHIBIT));
        fill("xLabel", edits.xLabel(), figure.map(drawn -> drawn.x().title()));
        fill("yLabel", edits.yLabel(), figure.map(drawn -> drawn.y().title()));
        Optional<Figure> numeric = figure.filter(drawn -> !(drawn instanceof BarFigure));
        fillLimits("x", edits.x(), numeric.map(drawn -> Frame.around(drawn).x()));
        fillLimits("y", edits.y(), figure.map(drawn -> Frame.around(drawn).y()));
        filling = false;
        fault.set("");
    }

    private void chooseSize(ExportStyle.Size chosen) {
        try {
            style.set(style.get().withSize(chosen));
            show(key, exhibit);
        } catch (BadInputException e) {
            fault.set(e.getMessage());
        }
    }

    private void read() {
        if (filling) {
            return;
        }
        try {
            ExportStyle.Edits edits = new ExportStyle.Edits(
                    text("title"),
                    text("xLabel"),
                    text("yLabel"),
                    new ExportStyle.Limits(optional("xMin"), optional("xMax")),
                    new ExportStyle.Limits(optional("yMin"), optional("yMax")));
            ExportStyle next = new ExportStyle(
                            number("width"),
                            number("height"),
                            number("typeSize"),
                            !blackAndWhite.isSelected(),
                            captions.isSelected(),
                            (int) Math.rint(number("dpi")),
                            formats.keySet().stream()
                                    .filter(format ->
                                            requireNonNull(formats.get(format)).isSelected())
                                    .map(FileFormat::ending)
                                    .toList(),
                            style.get().figures(),
                            journal.isSelected(),
                            forExcel.isSelected() ? style.get().byteOrderMark().map(any -> true) : Optional.of(false),
                            style.get().panels(),
                            style.get().paper())
                    .withEdits(key, edits);
            if (exhibit instanceof Figure figure) {
                // A range can be wrong only against the figure's own, where one end is left to the data.
                Drawing.of(figure, next.withEdits(figure.id(), edits));
            }
            style.set(next);
            filling = true;
            size.setValue(next.size());
            filling = false;
            fault.set("");
        } catch (BadInputException e) {
            fault.set(e.getMessage());
        }
    }

    /** The prompt shows what an empty field stands for. */
    private void fill(String key, String text, Optional<String> otherwise) {
        at(key).setText(text);
        at(key).setPromptText(otherwise.orElse(""));
        at(key).setDisable(otherwise.isEmpty());
    }

    private void fillLimits(String axis, ExportStyle.Limits limits, Optional<Extent> data) {
        Function<OptionalDouble, String> text = end -> end.isPresent() ? Format.exact(end.getAsDouble()) : "";
        fill(axis + "Min", text.apply(limits.low()), data.map(extent -> Format.significant(extent.low(), 3)));
        fill(axis + "Max", text.apply(limits.high()), data.map(extent -> Format.significant(extent.high(), 3)));
    }

    private String text(String key) {
        return Format.printable(at(key).getText()).strip();
    }

    private double number(String key) {
        return TypedValue.number(text(key), at(key).getAccessibleText(), "");
    }

    private OptionalDouble optional(String key) {
        return text(key).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(key));
    }

    private TextField at(String key) {
        return requireNonNull(fields.get(key));
    }

    private TextField field(String key, String name) {
        TextField field = Forms.field("export-" + key, name, this::read);
        fields.put(key, field);
        return field;
    }

    private static String label(Optional<ExportStyle.Size> size) {
        return size.map(ExportStyle.Size::label).orElse("Custom");
    }

    /** The label and the range of an axis. */
    private void axis(String key, String direction) {
        String axis = " of the " + direction + " axis";
        row(Format.capitalised(direction), wide(field(key + "Label", "Label" + axis)));
        TextField start = field(key + "Min", "Start" + axis);
        row("", Forms.row(new Label("from"), start, new Label("to"), field(key + "Max", "End" + axis)));
    }

    private static TextField wide(TextField field) {
        return Controls.styled(field, "wide-field");
    }

    private void heading(String text) {
        add(Controls.label(text, "section-heading"), 0, getRowCount(), 2, 1);
    }

    private void row(String label, Node control) {
        addRow(getRowCount(), Controls.rigid(new Label(label)), control);
    }
}
