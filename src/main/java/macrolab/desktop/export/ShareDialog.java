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
import macrolab.desktop.controls.VariationFields;
import macrolab.desktop.editor.CellSlider;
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
import macrolab.exports.share.Copy;
import macrolab.exports.share.SharedPage;
import macrolab.files.LessonFile;
import macrolab.files.Syllabus;
import org.kordamp.ikonli.feather.Feather;

/** Asks what a web page for students should have: some charts and sliders of the open experiment, or a lesson. */
final class ShareDialog {
    private static final int USUAL_POINTS = 13;

    private final Workspace workspace;
    private final Experiment experiment;
    private final ComboBox<Optional<Lesson>> source;
    private final ComboBox<Optional<Copy>> copy =
            Forms.chooser("share-copy", "Whom it is for", Forms.noneOr(List.of(Copy.values())), ShareDialog::label);
    private final Map<String, CheckBox> charts = new LinkedHashMap<>();
    private final List<VariationFields> sliders;
    private final Label fault = Controls.withId("share-fault", Controls.paragraph("", "fault"));

    ShareDialog(Workspace workspace, ResultsModel.Result result) {
        this.workspace = workspace;
        experiment = result.experiment();
        source = Forms.chooser(
                "share-source",
                "What to share",
                Forms.noneOr(Syllabus.builtIn().entries().stream()
                        .flatMap(entry -> entry.lesson().stream())
                        .toList()),
                lesson -> lesson.map(found -> "Lesson: " + found.title()).orElse("This experiment"));
        List<String> first = Differences.opening(result.report().pages().get(0)).stream()
                .map(Exhibit::id)
                .toList();
        for (Exhibit exhibit : Differences.added(result.report().exhibits())) {
            CheckBox box = Controls.withId("share-" + exhibit.id(), new CheckBox(exhibit.title()));
            box.setMnemonicParsing(false);
            box.setSelected(first.contains(exhibit.id()));
            charts.put(exhibit.id(), box);
        }
        sliders = List.of(slider(1, CellSlider.usual(experiment).stream().findFirst()), slider(2, Optional.empty()));
    }

    /** @param copy empty for all of a lesson's */
    record Choice(SharedPage page, Optional<Lesson> lesson, Optional<Copy> copy) {}

    private static String label(Optional<Copy> copy) {
        return copy.map(one -> switch (one) {
                    case PRACTICE -> "A page that says right or wrong";
                    case STUDENT -> "The student's page, with no answers";
                    case KEY -> "The key";
                })
                .orElse("Homework: every copy, as pages and PDFs");
    }

    /** Empty if the user gives up. */
    Optional<Choice> ask(Node owner) {
        ScrollPane list = Controls.scrolling(Controls.vbox(
                "form-rows",
                charts.values().stream()
                        .sorted(Comparator.comparing(box -> !box.isSelected()))
                        .toArray(Node[]::new)));
        list.setPrefHeight(260);
        list.setMinHeight(90);
        list.setAccessibleText("Charts");
        VBox own = Controls.vbox(
                "form-rows",
                Controls.label("Sliders, which move the last reform", "section-heading"),
                row(sliders.get(0)),
                row(sliders.get(1)),
                Controls.label("Charts and tables", "section-heading"),
                Controls.tall(list));
        own.disableProperty().bind(source.valueProperty().map(Optional::isPresent));
        Button file = Controls.button("Your lesson…", Feather.FOLDER, this::chooseLesson);
        ButtonType write = new ButtonType("Solve and save…", ButtonBar.ButtonData.OK_DONE);
        copy.setValue(Optional.of(Copy.PRACTICE));
        copy.setMaxWidth(Double.MAX_VALUE);
        copy.disableProperty().bind(source.valueProperty().map(Optional::isEmpty));
        Dialog<Choice> dialog = new Dialog<>();
        Label hint =
                Controls.label("One file that opens in any browser, with no network and nothing to install.", "hint");
        dialog.getDialogPane()
                .setContent(Controls.vbox("form-rows", hint, Forms.row(source, file), copy, Controls.tall(own), fault));
        dialog.setResizable(true);
        dialog.getDialogPane().getButtonTypes().addAll(write, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(write).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                page();
            } catch (BadInputException e) {
                fault.setText(Labels.of(e, experiment.model()));
                event.consume();
            }
        });
        dialog.setResultConverter(pressed -> write.equals(pressed)
                ? new Choice(
                        page(),
                        source.getValue(),
                        source.getValue().isPresent() ? copy.getValue() : Optional.of(Copy.PRACTICE))
                : null);
        return Dialogs.owned(dialog, owner, "Share").showAndWait();
    }

    private SharedPage page() {
        if (source.getValue().isPresent()) {
            return SharedPage.of(source.getValue().get(), workspace.catalogue());
        }
        List<Variation> variations =
                sliders.stream().flatMap(slider -> slider.variation().stream()).toList();
        List<String> chosen = charts.entrySet().stream()
                .filter(chart -> chart.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        return SharedPage.of(experiment, variations, chosen);
    }

    private void chooseLesson() {
        Choosers.toOpen(source, "Open a lesson", "Lessons", Choosers.ENDINGS)
                .ifPresent(path -> Dialogs.attempt(source, "The lesson was not opened", () -> {
                    Lesson lesson = LessonFile.fileOrBuiltIn(path.toString())
                            .orElseThrow(() -> new BadInputException(path.getFileName() + " is not a lesson."));
                    source.getItems().add(Optional.of(lesson));
                    source.setValue(Optional.of(lesson));
                }));
    }

    private VariationFields slider(int number, Optional<Parameter> first) {
        ComboBox<Optional<Parameter>> parameter = Forms.chooser(
                "share-slider-" + number,
                "Slider " + number,
                Forms.noneOr(CellSlider.sliding(experiment.model())),
                chosen -> chosen.map(Forms::withUnit).orElse("None"));
        TextField from = Forms.field("share-from-" + number, "From", () -> {});
        TextField to = Forms.field("share-to-" + number, "To", () -> {});
        TextField count = Forms.field("share-count-" + number, "Points", () -> {});
        count.setText(String.valueOf(number == 1 ? USUAL_POINTS : 5));
        parameter.setValue(first);
        parameter.valueProperty().subscribe(chosen -> {
            Stream.of(from, to, count).forEach(field -> field.setDisable(chosen.isEmpty()));
            chosen.flatMap(Parameter::slider).ifPresent(range -> {
                from.setText(Format.exact(range.low()));
                to.setText(Format.exact(range.high()));
            });
        });
        return new VariationFields(parameter, from, to, count);
    }

    private static HBox row(VariationFields slider) {
        HBox row = slider.range();
        row.getChildren().add(0, slider.parameter());
        return row;
    }
}
