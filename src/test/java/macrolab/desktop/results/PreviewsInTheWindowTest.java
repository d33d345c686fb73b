package macrolab.desktop.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import macrolab.Main;
import macrolab.desktop.shell.WindowHarness;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.Previews;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Figure;
import macrolab.files.Presets;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PreviewsInTheWindowTest extends WindowHarness {
    private static final String PRESET = "capital-tax-reform";

    /** The shared models may remember these positions, and a slider that is quick gets no previews. */
    private void openUnsolved() throws Exception {
        open(Main.catalogue(), Presets.named(PRESET).orElseThrow());
        awaitResults();
    }

    private Cell cell() {
        return new Cell(1, workspace.editor().now().model().parameter("capitalTax"), List.of());
    }

    private long marks() {
        return lookup(".preview-mark").queryAll().stream()
                .filter(Node::isVisible)
                .count();
    }

    @Test
    @Tag("slow")
    void aDragShowsMarkedPreviewsThatGoNowhereElseAndItsEndShowsTheExactResult() throws Exception {
        openUnsolved();
        Previews previews = workspace.results().previews();
        moveTo("#slider-capitalTax-0");
        await(() -> previews.solvedPositions() >= 7);

        interact(() -> {
            List<Figure> exact = lookup(".figure").queryAllAs(FigureView.class).stream()
                    .map(view -> view.viewport().figure())
                    .toList();
            String sentence = lookup(".sentence").queryLabeled().getText();
            workspace.editor().setDragging(true);
            workspace.editor().set(cell(), Value.of(5));

            assertThat(marks()).isPositive();
            assertThat(lookup(".figure").queryAllAs(FigureView.class))
                    .anyMatch(view -> !exact.contains(view.viewport().figure()));
            assertThat(workspace.results().solver().state().get()).isNotInstanceOf(Background.Running.class);
            assertThat(lookup(".sentence").queryLabeled().getText()).isEqualTo(sentence);
            assertThat(ResultsPane.upToDate(workspace)).isEmpty();
            assertThat(lookup(".panel-card").queryAllAs(PanelCard.class))
                    .allMatch(card -> exact.contains(card.shown()));
            workspace.results().togglePin();
            assertThat(workspace.results().pinned().get()).isEmpty();

            workspace.editor().setDragging(false);
            assertThat(workspace.results().solver().state().get()).isInstanceOf(Background.Running.class);
            assertThat(previews.busy()).isFalse();
            assertThat(marks()).as("previews while the exact solve runs").isPositive();
        });
        awaitResults();

        assertThat(onFx(this::marks)).isZero();
        await(() -> workspace.results().pinned().get().isPresent());
        assertThat(onFx(() -> workspace.results().pinned().get().orElseThrow().report()))
                .isSameAs(report());
        Scenario dragged = onFx(() -> workspace.editor().now().draft().scenario());
        assertThat(report().reforms().get(0).values())
                .isEqualTo(Main.catalogue()
                        .experiment(dragged)
                        .solve(Progress.NONE)
                        .reforms()
                        .get(0)
                        .values());
    }

    @Test
    @Tag("slow")
    void presentingDuringAPreviewLeavesNothingFaded() throws Exception {
        duringAPreview("#present");
        awaitResults();
        assertThat(onFx(() -> lookup("#results").query().getPseudoClassStates()))
                .doesNotContain(PseudoClass.getPseudoClass("previewing"));
    }

    @Test
    @Tag("slow")
    void anExportAskedForDuringAPreviewOpensOnTheExactResult() throws Exception {
        duringAPreview("#export");
        await(() -> lookup("#export-exhibit").tryQuery().isPresent());
        assertThat(onFx(() -> workspace.results().stale().get())).isFalse();
    }

    private void duringAPreview(String button) throws Exception {
        openUnsolved();
        moveTo("#slider-capitalTax-0");
        Previews previews = workspace.results().previews();
        await(() -> previews.solvedPositions() >= 7 && !previews.busy());
        interact(() -> {
            workspace.editor().setDragging(true);
            workspace.editor().set(cell(), Value.of(5));
            workspace.editor().setDragging(false);
            assertThat(marks()).isPositive();
            lookup(button).queryButton().fire();
            assertThat(lookup("#export-exhibit").tryQuery()).isEmpty();
        });
    }

    @Test
    void workStopsWhenThePointerLeavesAndAnotherExperimentHoldsNothingOfThisOne() throws Exception {
        openUnsolved();
        Previews previews = workspace.results().previews();
        moveTo("#slider-capitalTax-0");
        await(() -> previews.solvedPositions() > 1);
        moveTo("#export");
        assertThat(onFx(previews::busy)).isFalse();

        WeakReference<Report> earlier = new WeakReference<>(report());
        interact(() -> workspace
                .editor()
                .open(Bench.CATALOGUE.experiment(Presets.named("solow").orElseThrow())));
        awaitResults();
        await(() -> {
            System.gc();
            return earlier.get() == null;
        });
        assertThat(earlier.get()).isNull();
    }
}
