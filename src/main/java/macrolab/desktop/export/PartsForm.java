package macrolab.desktop.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.experiment.Experiment;
import macrolab.experiment.Parameter;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.ListedExhibit;
import macrolab.experiment.exhibits.Paper;
import macrolab.experiment.exhibits.Table;
import macrolab.exports.paper.CalibrationTables;
import macrolab.exports.paper.ChosenParts;
import macrolab.files.TypedValue;

/** Ticks the series, rows and columns of a listed exhibit, and takes the author's names for them. */
final class PartsForm extends GridPane {
    private final ObjectProperty<ExportStyle> style;
    private final Supplier<ListedExhibit.Parts> parts;
    private final Consumer<Supplier<ListedExhibit.Parts>> change;

    /** @param change is given the new parts, which may turn out to be bad input */
    PartsForm(
            ObjectProperty<ExportStyle> style,
            Supplier<ListedExhibit.Parts> parts,
            Consumer<Supplier<ListedExhibit.Parts>> change) {
        this.style = style;
        this.parts = parts;
        this.change = change;
        getStyleClass().add("dialog-form");
    }

    /** @param sources its table or charts, whole and under our names */
    void show(List<Exhibit> sources, Experiment experiment) {
        getChildren().clear();
        if (sources.get(0) instanceof Table table) {
            showTable(table, experiment);
            return;
        }
        List<String> series = sources.stream()
                .flatMap(figure -> ChosenParts.series(figure).stream())
                .distinct()
                .toList();
        ticks(
                "Series",
                series,
                ChosenParts.series(sources, parts.get()),
                (now, chosen) ->
                        new ListedExhibit.Parts(chosen, now.rows(), now.columns(), now.digits(), now.diagnostics()));
        List<String> groups = sources.stream()
                .flatMap(figure -> figure instanceof BarFigure bars ? bars.categories().stream() : Stream.empty())
                .distinct()
                .toList();
        heading("Groups", groups);
        groups.forEach(group -> addRow(getRowCount(), new Label(), nameField(group)));
    }

    private void showTable(Table table, Experiment experiment) {
        TextField digits =
                Forms.entry("paper-digits", "Digits after the point", text -> change.accept(() -> withDigits(text)));
        digits.setText(parts.get().digits().stream()
                .mapToObj(Integer::toString)
                .findFirst()
                .orElse(""));
        add(Forms.row(new Label("Digits after the point"), digits), 0, 0, 2, 1);
        Table cut = ChosenParts.ofTable(table, parts.get(), experiment.model());
        ticks(
                "Columns",
                ChosenParts.columns(table),
                ChosenParts.columns(cut),
                (now, chosen) ->
                        new ListedExhibit.Parts(now.series(), now.rows(), chosen, now.digits(), now.diagnostics()));
        // With every row ticked the list of rows is empty, and the solver's own must then be asked for.
        ticks(
                "Rows",
                ChosenParts.rows(table),
                ChosenParts.rows(cut),
                (now, chosen) ->
                        new ListedExhibit.Parts(now.series(), chosen, now.columns(), now.digits(), chosen.isEmpty()));
        if (table.id().equals(CalibrationTables.ID)) {
            showSources(new CalibrationTables(experiment, style.get().paper()));
        }
    }

    private void showSources(CalibrationTables calibration) {
        heading("Sources and targets", calibration.rows());
        for (Parameter parameter : calibration.rows()) {
            String shown = calibration.source(parameter);
            TextField source =
                    Forms.entry("paper-source-" + parameter.key(), "Source of " + parameter.phrase(), text -> {
                        if (!text.equals(shown)) {
                            edit(paper -> paper.withSources(
                                    Map.of(parameter.key(), new Paper.Source(text, Optional.empty()))));
                        }
                    });
            source.setText(shown);
            add(
                    Forms.row(Controls.styled(new Label(parameter.label()), "source-lead"), Controls.wide(source)),
                    0,
                    getRowCount(),
                    2,
                    1);
        }
    }

    private ListedExhibit.Parts withDigits(String text) {
        ListedExhibit.Parts now = parts.get();
        OptionalInt digits = text.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.rint(TypedValue.number(text, "The number of digits", "")));
        return new ListedExhibit.Parts(now.series(), now.rows(), now.columns(), digits, now.diagnostics());
    }

    /** @param with is given the names that are ticked, or none if all are */
    private void ticks(
            String title,
            List<String> all,
            List<String> ticked,
            BiFunction<ListedExhibit.Parts, List<String>, ListedExhibit.Parts> with) {
        heading(title, all);
        Map<String, CheckBox> boxes = new LinkedHashMap<>();
        for (String name : all) {
            CheckBox box = Controls.named("paper-tick-" + getRowCount(), "Show " + name, new CheckBox());
            box.setSelected(ticked.contains(name));
            box.setOnAction(event -> {
                box.setSelected(box.isSelected() || boxes.values().stream().noneMatch(CheckBox::isSelected));
                List<String> chosen = boxes.entrySet().stream()
                        .filter(each -> each.getValue().isSelected())
                        .map(Map.Entry::getKey)
                        .toList();
                change.accept(() -> with.apply(parts.get(), chosen.size() == boxes.size() ? List.of() : chosen));
            });
            boxes.put(name, box);
            addRow(getRowCount(), box, nameField(name));
        }
    }

    private TextField nameField(String ours) {
        TextField field = Forms.entry(
                "paper-name-" + getRowCount(),
                "Your name for " + ours,
                text -> edit(paper -> paper.withName(ours, text)));
        field.setText(style.get().paper().names().getOrDefault(ours, ours));
        field.setPromptText(ours);
        Controls.explain(field, "Type your own name for it; it is used in every export");
        return Controls.styled(field, "wide-field");
    }

    private void edit(UnaryOperator<Paper> edit) {
        style.set(style.get().with(edit.apply(style.get().paper())));
    }

    private void heading(String text, List<?> items) {
        if (!items.isEmpty()) {
            add(Controls.label(text, "section-heading"), 0, getRowCount(), 2, 1);
        }
    }
}
