package macrolab.desktop.export;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.ResultsModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Parameter;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.pages.Labels;
import macrolab.experiment.sweeps.Variation;
import macrolab.exports.share.SharedPage;
import macrolab.files.LessonFile;
import macrolab.files.TypedValue;
import org.kordamp.ikonli.feather.Feather;

/** Asks what a web page for students should have: some charts and sliders of the open experiment, or a lesson. */
final class ShareDialog {
    private static final int USUAL_POINTS = 13;

    private final Workspace workspace;
    private final Experiment experiment;
    private final List<Exhibit> exhibits;
    private final ComboBox<Optional<Lesson>> source;
    private final Map<String, CheckBox> charts = new LinkedHashMap<>();
    private final List<SliderRow> sliders;
    private final Label fault = Controls.withId("share-fault", Controls.paragraph("", "fault"));

    ShareDialog(Workspace workspace, ResultsModel.Result result) {
        this.workspace = workspace;
        experiment = result.experiment();
        exhibits = Differences.added(result.report().exhibits());
        source = Forms.chooser(
                "share-source",
                "What to share",
                Stream.concat(
                                Stream.of(Optional.<Lesson>empty()),
                                LessonFile.builtIn().values().stream().map(Optional::of))
                        .toList(),
                lesson -> lesson.map(found -> "Lesson: " + found.title()).orElse("This experiment"));
        List<String> first = Differences.opening(result.report().pages().get(0)).stream()
                .map(Exhibit::id)
                .toList();
        for (Exhibit exhibit : exhibits) {
            CheckBox box = Controls.withId("share-" + exhibit.id(), new CheckBox(exhibit.title()));
            box.setMnemonicParsing(false);
            box.setSelected(first.contains(exhibit.id()));
            charts.put(exhibit.id(), box);
        }
        List<Parameter> sliding = experiment.model().parameters().stream()
                .filter(parameter -> parameter.slider().isPresent())
                .toList();
        Optional<Parameter> changed = sliding.stream()
                .filter(parameter -> experiment.scenario().reforms().stream()
                        .anyMatch(reform -> reform.changes().containsKey(parameter.key())))
                .findFirst();
        sliders = List.of(
                new SliderRow(1, sliding, changed.or(() -> sliding.stream().findFirst())),
                new SliderRow(2, sliding, Optional.empty()));
    }

    /** Empty if the user gives up. */
    Optional<SharedPage> ask(Node owner) {
        ScrollPane list = Controls.scrolling(Controls.vbox(
                "form-rows",
                charts.values().stream()
                        .sorted(Comparator.comparing(box -> !box.isSelected()))
                        .toArray(Node[]::new)));
        list.setPrefHeight(260);
        list.setAccessibleText("Charts");
        VBox own = Controls.vbox(
                "form-rows",
                Controls.label("Sliders, which move the last reform", "section-heading"),
                sliders.get(0).row,
                sliders.get(1).row,
                Controls.label("Charts and tables", "section-heading"),
                list);
        own.disableProperty().bind(source.valueProperty().map(Optional::isPresent));
        Button file = Controls.button(
                "Your lesson…",
                Feather.FOLDER,
                () -> Choosers.toOpen(source, "Open a lesson", "Lessons", Choosers.ENDINGS)
                        .ifPresent(path -> Dialogs.attempt(source, "The lesson was not opened", () -> {
                            Optional<Lesson> lesson = Optional.of(LessonFile.fileOrBuiltIn(path.toString())
                                    .orElseThrow(
                                            () -> new BadInputException(path.getFileName() + " is not a lesson.")));
                            source.getItems().add(lesson);
                            source.setValue(lesson);
                        })));
        ButtonType write = new ButtonType("Solve and save…", ButtonBar.ButtonData.OK_DONE);
        Dialog<SharedPage> dialog = new Dialog<>();
        dialog.getDialogPane()
                .setContent(Controls.vbox(
                        "form-rows",
                        Controls.label(
                                "One file that opens in any browser, with no network and nothing to install.", "hint"),
                        Forms.row(source, file),
                        own,
                        fault));
        dialog.getDialogPane().getButtonTypes().addAll(write, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(write).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                page();
            } catch (BadInputException e) {
                fault.setText(Labels.forKeys(e.getMessage(), experiment.model()));
                event.consume();
            }
        });
        dialog.setResultConverter(pressed -> write.equals(pressed) ? page() : null);
        return Dialogs.owned(dialog, owner, "Share").showAndWait();
    }

    private SharedPage page() {
        return source.getValue()
                .map(lesson -> SharedPage.of(lesson, workspace.catalogue()))
                .orElseGet(() -> SharedPage.of(
                        experiment,
                        sliders.stream()
                                .flatMap(slider -> slider.variation().stream())
                                .toList(),
                        charts.entrySet().stream()
                                .filter(chart -> chart.getValue().isSelected())
                                .map(Map.Entry::getKey)
                                .toList()));
    }

    private static final class SliderRow {
        final HBox row;
        private final ComboBox<Optional<Parameter>> parameter;
        private final TextField from;
        private final TextField to;
        private final TextField count;

        SliderRow(int number, List<Parameter> sliding, Optional<Parameter> first) {
            parameter = Forms.chooser(
                    "share-slider-" + number,
                    "Slider " + number,
                    Stream.concat(
                                    Stream.of(Optional.<Parameter>empty()),
                                    sliding.stream().map(Optional::of))
                            .toList(),
                    chosen -> chosen.map(Forms::withUnit).orElse("None"));
            from = Forms.field("share-from-" + number, "From", () -> {});
            to = Forms.field("share-to-" + number, "To", () -> {});
            count = Forms.field("share-count-" + number, "Points", () -> {});
            count.setText(String.valueOf(number == 1 ? USUAL_POINTS : 5));
            parameter.setValue(first);
            parameter.valueProperty().subscribe(chosen -> {
                Stream.of(from, to, count).forEach(field -> field.setDisable(chosen.isEmpty()));
                chosen.flatMap(Parameter::slider).ifPresent(range -> {
                    from.setText(Format.exact(range.low()));
                    to.setText(Format.exact(range.high()));
                });
            });
            row = Forms.row(
                    parameter,
                    new Label("from"),
                    from,
                    new Label("to"),
                    to,
                    new Label("in"),
                    count,
                    new Label("points"));
        }

        Optional<Variation> variation() {
            return parameter
                    .getValue()
                    .map(chosen -> new Variation(
                            chosen,
                            TypedValue.number(from.getText(), "The start", chosen.unit()),
                            TypedValue.number(to.getText(), "The end", chosen.unit()),
                            (int) TypedValue.number(count.getText(), "The number of points", "")));
        }
    }
}
