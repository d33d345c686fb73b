package macrolab.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.export.Exports;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.ResultsModel;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.ListedExhibit;
import macrolab.exports.ExportFolder;
import macrolab.files.ScenarioFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FilesInTheWindowTest extends WindowHarness {
    @BeforeEach
    void openTheFirstExperiment() throws Exception {
        open("inflation-6-to-4");
    }

    private void paste(String cell, String text) {
        interact(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            lookup("#" + cell).queryAs(TextField.class).paste();
        });
    }

    private Settings settings(int column) throws Exception {
        return onFx(() -> workspace
                .editor()
                .now()
                .draft()
                .scenario()
                .settings(workspace.editor().now().model().parameters(), column));
    }

    @Test
    void savedWorkOpensAgainAndIsRemembered() throws Exception {
        Path file = home.resolve("mine.macrolab");
        enter("taxRate-1", "21");
        assertThat(stage.getTitle()).contains("(edited)");
        interact(() -> workspace.document().save(file));
        assertThat(stage.getTitle()).isEqualTo("mine.macrolab – Macrolab");
        clickOn("#experiments")
                .clickOn("#gallery-search")
                .write("calibrated", 1)
                .clickOn("#preset-calibrated");
        assertThat(workspace.editor().canUndo()).isFalse();
        interact(() -> window.files().open(workspace.recentFiles().get(0)));
        assertThat(text("#taxRate-1")).isEqualTo("21");
    }

    @Test
    @Tag("slow")
    void unsavedChangesAreAskedAboutBeforeTheyGo() throws Exception {
        enter("taxRate-1", "21");
        clickOn("#experiments")
                .clickOn("#gallery-search")
                .write("calibrated", 1)
                .clickOn("#preset-calibrated");
        interact(() ->
                ((Button) lookup(".dialog-pane").queryAs(DialogPane.class).lookupButton(ButtonType.CANCEL)).fire());
        assertThat(text("#taxRate-1")).isEqualTo("21");
        clickOn("#preset-calibrated");
        interact(() -> lookup("Don't save").queryButton().fire());
        await(() -> workspace.editor().now().draft().columns() == 1);
    }

    @Test
    @Tag("slow")
    void aBadFileLeavesTheOpenWorkAlone() throws Exception {
        enter("taxRate-1", "21");
        Path file = Files.writeString(
                home.resolve("bad.json"), "{\"model\": \"banking\", \"baseline\": {\"taxRate\": 300}}");
        interact(() -> window.files().open(file));
        assertThat(((Label) lookup(".dialog-pane").queryAs(DialogPane.class).getContent()).getText())
                .contains("taxRate is 300");
        assertThat(text("#taxRate-1")).isEqualTo("21");
    }

    @Test
    @Tag("slow")
    void workSurvivesACrashMarkedCellAndAll() throws Exception {
        enter("taxRate-1", "21");
        enter("billRate-1", "oops");
        crashOnceCopied("oops");

        open("calibrated");
        clickOn("Restore");
        assertThat(List.of(text("#taxRate-1"), text("#billRate-1"))).containsExactly("21", "oops");
        assertThat(workspace.document().unsaved().get()).isTrue();
        assertThat(workspace.recovery().orphans()).isEmpty();
    }

    @Test
    @Tag("slow")
    void tablesPasteFromASpreadsheetAsOneEdit() throws Exception {
        paste("inflation-0", "5\t3\r\n6,5%\t7\r\n");
        assertThat(List.of(text("#inflation-1"), text("#billRate-0"))).containsExactly("3", "6.5");
        interact(workspace.editor()::undo);
        assertThat(text("#billRate-0")).isEqualTo("5");

        clickOn("#calibration-tab");
        paste("householdTransitions-0-2-0", "0\t0\t98%\t2%\n");
        paste("wages-0-0", "Wage\n0,13\n0,05\n0\n");
        paste("riskAversion-1", "Risk aversion\t3\nLoan cost\t4\n");
        assertThat(settings(0).values().get("householdTransitions").items().get(2))
                .isEqualTo(Value.list(0, 0, 0.98, 0.02));
        assertThat(settings(0).values()).containsEntry("wages", Value.list(0.13, 0.05, 0));
        assertThat(settings(1).values())
                .containsEntry("riskAversion", Value.of(3))
                .containsEntry("loanCost", Value.of(4));

        paste("aggregateTransitions-0-0-0", "0.67\t0.34\n0.5\t0.5\n");
        assertThat(text(".banner-text")).contains("rescaled");
        assertThat(workspace.editor().now().valid()).isTrue();
    }

    @Test
    @Tag("slow")
    void theExportDialogPreviewsItsSettingsAndWritesAFolder() throws Exception {
        clickOn("#export");
        await(() -> lookup("#export-preview").tryQuery().isPresent());
        interact(
                () -> lookup("#export-size").queryComboBox().getSelectionModel().selectFirst());
        enter("export-title", "Mine");
        enter("export-yMin", "500");
        assertThat(text("#export-fault")).contains("its start must be below its end");
        enter("export-yMin", "-400");
        Image preview = lookup("#export-preview").queryAs(ImageView.class).getImage();
        assertThat(preview.getWidth() / preview.getHeight()).isCloseTo(8.5 / 7, within(0.02));
        assertThat(workspace.document().style().get().edits("value-s1-k1").title())
                .isEqualTo("Mine");

        fire("Copy numbers");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow()
                        .split("\t"))
                .hasSize(3);
        fire("Copy picture");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isCloseTo(8.5 / 2.54 * 300, within(1.0));

        ResultsModel.Result result = workspace.results().result().get().orElseThrow();
        interact(() -> new Exports(workspace)
                .saveAll(
                        new ExportFolder(
                                result.experiment(),
                                List.of(),
                                result.report().exhibits().subList(0, 1)),
                        home.resolve("out")));
        await(() -> !workspace.messages().isEmpty());
        assertThat(home.resolve("out/value-s1-k1.svg")).content().contains("Mine");
        assertThat(ScenarioFile.read(home.resolve("out")).style())
                .isEqualTo(workspace.document().style().get().forSpreadsheets());
    }

    @Test
    void aTitleNeverBecomesAPath() {
        assertThat(Choosers.fileName("../Tax: 5% \\ año")).isEqualTo("tax-5-año");
    }

    @Test
    @Tag("slow")
    void besideTheEquationsTheResultsAreExported() throws Exception {
        interact(() -> workspace.mode().set(Mode.MODEL));
        clickOn("#export");
        await(() -> lookup("#export-preview").tryQuery().isPresent());
        assertThat(lookup("#export-preview").query().getAccessibleText())
                .isEqualTo("Preview of Value function: high wage, owner");
    }

    @Test
    @Tag("slow")
    void aComposedFigureGoesIntoTheDocument() throws Exception {
        open("inflation-6-to-4");
        clickOn("#export");
        fire("#compose");
        await(() -> lookup("#compose-put").tryQuery().isPresent());
        fire("#compose-put");
        await(() -> lookup("#export-preview").tryQuery().isPresent());
        assertThat(onFx(() -> workspace.document().style().get().panels()))
                .containsExactly(new Composition("", 2, List.of("value-s1-k1")));
    }

    @Test
    @Tag("slow")
    void savingOverAFileThatChangedOffersToKeepBoth() throws Exception {
        Path file = home.resolve("work.macrolab");
        interact(() -> workspace.document().save(file));
        String theirs = Files.readString(file) + "\n";
        Files.writeString(file, theirs);
        enter("taxRate-1", "21");

        Platform.runLater(() -> window.files().save());
        await(() -> lookup("Keep both").tryQuery().isPresent());
        interact(() -> lookup("Keep both").queryButton().fire());

        await(() -> !workspace.document().unsaved().get());
        assertThat(Files.readString(file)).isEqualTo(theirs);
        assertThat(home.resolve("work-mine.macrolab")).content().contains("21");
    }

    @Test
    @Tag("slow")
    void theComposerEditsThePanelJustAdded() throws Exception {
        open("inflation-6-to-4");
        clickOn("#export");
        fire("#compose");
        await(() -> lookup("#compose-put").tryQuery().isPresent());
        fire("#compose-put");
        interact(
                () -> lookup("#compose-add").queryComboBox().getSelectionModel().select(7));
        fire("#compose-put");
        enter("export-title", "Second");

        ExportStyle style = onFx(() -> workspace.document().style().get());
        assertThat(style.figures())
                .containsOnlyKeys(style.panels().get(0).figures().get(1));
    }

    @Test
    @Tag("slow")
    void aListedExhibitKeepsItsOwnNameSizeAndCaptionInTheDocument() throws Exception {
        open("inflation-6-to-4");
        clickOn("#export");
        fire("#paper");
        await(() -> lookup("#paper-put").tryQuery().isPresent());
        fire("#paper-put");
        enter("paper-name", "figure-1");
        enter("export-width", "12");
        enter("export-title", "Value $V$");
        fire("#paper-put");
        enter("paper-name", "figure-1");

        assertThat(text("#paper-fault")).startsWith("Two exhibits are named figure-1");
        ExportStyle style = onFx(() -> workspace.document().style().get());
        assertThat(style.width()).isEqualTo(ExportStyle.DEFAULT.width());
        assertThat(style.paper().exhibits())
                .extracting(
                        ListedExhibit::name,
                        entry -> entry.look().width(),
                        entry -> entry.edits().title())
                .containsExactly(
                        tuple("figure-1", Optional.of(12.0), "Value $V$"), tuple("value-s1-k1", Optional.empty(), ""));
    }
}
