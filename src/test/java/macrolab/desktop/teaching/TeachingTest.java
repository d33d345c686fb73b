package macrolab.desktop.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import macrolab.desktop.results.FigureView;
import macrolab.desktop.shell.WindowHarness;
import macrolab.experiment.Lesson;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Notice;
import macrolab.files.LessonFile;
import macrolab.files.UserFolder;
import macrolab.models.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TeachingTest extends WindowHarness {
    @BeforeEach
    void openTheFirstExperiment() throws Exception {
        open("inflation-6-to-4");
    }

    /** To the presentation, whichever window the test toolkit thinks has the focus. */
    private void key(KeyCode code) {
        interact(() -> lookup(".show")
                .query()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false)));
    }

    private void awaitText(String part) throws Exception {
        await(() -> lookup(".show-text").queryLabeled().getText().contains(part));
    }

    @Test
    @Tag("slow")
    void aLessonHidesItsAnswerUntilTheClassHasPredicted() throws Exception {
        enter("taxRate-1", "21");
        clickOn("#experiments")
                .clickOn("#gallery-search")
                .write("1-who-pays-for-inflation", 1)
                .clickOn("#lesson-1-who-pays-for-inflation");
        awaitText("0.33 years of GNP");
        key(KeyCode.PAGE_DOWN);
        assertThat(text(".show-question")).startsWith("Who gains most");
        assertThat(lookup(".show").lookup(".figure").queryAll()).isEmpty();
        fire("The poorest fifth");
        key(KeyCode.RIGHT);
        awaitText("The richest fifth gains 4.7%");
        assertThat(lookup(".show").lookup(".warnings").queryLabeled().getText())
                .isEqualTo("You predicted: The poorest fifth. Wrong.");
        key(KeyCode.UP);
        await(() -> !lookup(".show-text").queryLabeled().getText().contains("4.7%"));
        key(KeyCode.LEFT);
        key(KeyCode.RIGHT);
        awaitText("4.7%");
        key(KeyCode.ESCAPE);
        assertThat(lookup(".show").queryAll()).isEmpty();
        assertThat(List.of(text("#inflation-1"), text("#taxRate-1"))).containsExactly("4", "21");
    }

    @Test
    @Tag("slow")
    void aStepHoldsBackAnEarlyResultThatLacksItsChart() throws Exception {
        Lesson lesson = new Lesson(
                "Slow",
                "",
                List.of(new Lesson.Step(
                        "GDP moves by {baseline.gdpInEpisode:1}%.",
                        Scenario.of(
                                "stabilizers",
                                Map.of(
                                        "assetPoints",
                                        Value.of(30),
                                        "horizon",
                                        Value.of(90),
                                        "episode",
                                        Value.of("thrift"),
                                        "episodeSize",
                                        Value.of(0.21)),
                                List.of()),
                        "episode-gdp",
                        List.of(),
                        Optional.empty())));
        List<String> shown = new CopyOnWriteArrayList<>();
        interact(() -> {
            ShowModel show = ShowModel.of(lesson, Bench.CATALOGUE);
            show.state()
                    .subscribe(state -> shown.add(
                            show.exhibit() instanceof Notice notice
                                    ? notice.note()
                                    : show.exhibit().id()));
        });
        await(() -> shown.contains("episode-gdp"));
        assertThat(shown).containsOnly("Solving…", "episode-gdp");
    }

    @Test
    void presentingStepsThroughTheChartsInLargeType() throws Exception {
        clickOn("#present");
        awaitText("3.9% of wealth");
        key(KeyCode.RIGHT);
        FigureView chart = lookup(".show").lookup(".figure").queryAs(FigureView.class);
        assertThat(chart.viewport().figure().id()).isEqualTo("wealth-all");
        assertThat(chart.look().typeSize()).isGreaterThan(18);
        key(KeyCode.DOWN);
        awaitText("to 3.9%");
        assertThat(text("#inflation-1")).isEqualTo("3.9");
    }

    @Test
    @Tag("slow")
    void presentingStartsAtThePageOnShow() throws Exception {
        interact(() -> workspace.wantedPage().set(Optional.of("Welfare")));
        await(() -> workspace.results().pageOnShow().equals("Welfare"));
        clickOn("#present");
        await(() -> lookup(".show").lookup(".figure").tryQuery().isPresent());
        FigureView chart = lookup(".show").lookup(".figure").queryAs(FigureView.class);
        assertThat(chart.viewport().figure().id()).startsWith("welfare");
    }

    @Test
    @Tag("slow")
    void askingAQuestionMovesTheResultSentenceIntoItsAnswer() throws Exception {
        interact(() -> window.recorder().show());
        fire("#add-step");
        interact(() -> lookup("#step-question").queryTextInputControl().setText("More or less?"));
        assertThat(text("#step-text")).isEmpty();
        assertThat(text("#step-answer")).isEqualTo("{reform1.summary}");
    }

    @Test
    @Tag("slow")
    void aRecordedLessonSavesAndPlays() throws Exception {
        interact(() -> window.recorder().show());
        fire("#add-step");
        interact(() -> {
            lookup("#step-text").queryTextInputControl().setText("Worth {reform1.welfare:1}%.");
            workspace.editor().edit(draft -> draft.with(1, Map.of("inflation", Value.of(5))));
        });
        fire("#add-step");
        interact(() -> {
            lookup("#step-question").queryTextInputControl().setText("More or less?");
            lookup("#step-choices").queryTextInputControl().setText("More; Less");
            window.recorder().saveTo(home.resolve("lesson.macrolab"));
        });
        Lesson saved = LessonFile.fileOrBuiltIn(home.resolve("lesson.macrolab").toString())
                .orElseThrow();
        assertThat(saved.steps().get(1).prediction().orElseThrow().choices()).containsExactly("More", "Less");
        assertThat(saved.steps().get(1).scenario().reforms().get(0).changes()).containsEntry("inflation", Value.of(5));
        interact(() -> window.files().open(home.resolve("lesson.macrolab")));
        awaitText("Worth 3.9%.");
    }

    @Test
    @Tag("slow")
    void aLessonBeingRecordedSurvivesARemovalAndACrash() throws Exception {
        interact(() -> window.recorder().show());
        fire("#add-step");
        interact(() -> lookup("#step-text").queryTextInputControl().setText("Half a {reform1.welf}"));
        fire("#remove-step");
        fire("#bring-back-step");
        crashOnceCopied("Half a");

        open("calibrated");
        assertThat(workspace.recovery().orphans()).isEmpty();
        clickOn("Restore");
        assertThat(text("#step-text")).isEqualTo("Half a {reform1.welf}");
        assertThat(workspace.recovery().orphanLessons()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aPinnedResultStaysInTheChartsUntilItIsUnpinned() throws Exception {
        clickOn("#pin");
        enter("inflation-1", "5");
        awaitResults();
        assertThat(((LineFigure) figure("path-g").viewport().figure()).lines())
                .extracting(LineFigure.Line::name)
                .containsExactly("Baseline", "Inflation 5%", "Pinned: Inflation 4%");
        clickOn("#pin");
        assertThat(((LineFigure) figure("path-g").viewport().figure()).lines()).hasSize(2);
    }

    @Test
    @Tag("slow")
    void theModelPageTypesetsEveryEquationInEitherTheme() throws Exception {
        interact(() -> workspace.appearance().dark().set(true));
        clickOn("#mode-model");
        await(() -> lookup(".equation").lookup(".image-view").queryAllAs(ImageView.class).stream()
                        .filter(view -> view.getImage() != null)
                        .count()
                == 8);
        assertThat(new UserFolder(home).preferences().dark()).isTrue();
        interact(() -> workspace.appearance().dark().set(false));
    }
}
