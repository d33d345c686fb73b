package macrolab.desktop.tools;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dimming;
import macrolab.desktop.controls.Headline;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.results.PagesView;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Status;
import macrolab.exports.ExportFolder;

/** A form above the findings it asks for. There is nothing to press: a change of the form or the scenario asks again. */
final class ToolPane<T> implements Screenful {
    private final EditorModel editor;
    private final ToolModel<T> model;
    private final Function<T, Findings> findings;
    private final Function<Experiment, ToolModel.Question<T>> question;
    private final Label obstacle = Controls.paragraph("", "obstacle");
    private final VBox pane;

    ToolPane(
            Workspace workspace,
            ExhibitContext context,
            Node form,
            Function<Experiment, ToolModel.Question<T>> question,
            Function<T, Findings> findings) {
        editor = workspace.editor();
        model = new ToolModel<>(workspace);
        this.findings = findings;
        this.question = question;
        Headline headline = new Headline();
        PagesView pages = new PagesView(context);
        VBox results = new VBox(headline.node(), pages.node());
        VBox.setVgrow(results, Priority.ALWAYS);
        results.setMinHeight(0);
        results.setVisible(false);
        Dimming.watch(results, model.stale(), model.answer());
        pane = new VBox(form, obstacle, results);
        pane.setVisible(false);
        model.obstacle().subscribe(text -> {
            obstacle.setText(text);
            Controls.show(obstacle, !text.isEmpty());
        });
        model.answer()
                .addListener((property, before, after) -> after.map(findings).ifPresent(found -> {
                    headline.show(found.summary(), found.status() == Status.SOLVED, found.warnings(), 0);
                    pages.show(found.pages());
                    results.setVisible(true);
                }));
        editor.state().addListener((property, before, after) -> ask());
    }

    ToolModel<T> model() {
        return model;
    }

    void ask() {
        if (pane.isVisible()) {
            model.ask(() -> question.apply(editor.now()
                    .experiment()
                    .orElseThrow(() -> new BadInputException("This waits for the marked cell on the left."))));
        }
    }

    @Override
    public Region node() {
        return pane;
    }

    @Override
    public void setShown(boolean shown) {
        pane.setVisible(shown);
        if (shown) {
            ask();
        } else {
            model.pause();
        }
    }

    @Override
    public Optional<ExportFolder> exportable() {
        return model.answered()
                .flatMap(asked -> model.answer()
                        .get()
                        .map(findings)
                        .map(found -> new ExportFolder(asked.experiment(), asked.command(), found.exhibits())));
    }
}
