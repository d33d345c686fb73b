package macrolab.desktop.tools;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dimming;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.Headline;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.results.PagesView;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.exports.ExportFolder;

/** A form above the findings it asks for. There is nothing to press: a change of the form or the scenario asks again. */
abstract class ToolPane<T> implements Screenful {
    final Workspace workspace;
    final ToolModel<T> tool;
    private final Function<T, Findings> findings;
    private final Label obstacle = Controls.paragraph("", "obstacle");
    private final VBox pane = new VBox();

    private Supplier<Optional<Exhibit>> onShow = Optional::empty;

    ToolPane(Workspace workspace, Function<T, Findings> findings) {
        this.workspace = workspace;
        this.findings = findings;
        tool = new ToolModel<>(workspace);
        pane.setVisible(false);
    }

    /** @throws BadInputException if the form does not make one */
    abstract ToolModel.Question<T> question(Experiment experiment);

    /** Puts the rows of the form above the findings. */
    final void layOut(ExhibitContext context, Node... form) {
        Headline headline = new Headline(() -> workspace.editor().now().model());
        PagesView pages = new PagesView(context);
        onShow = pages::onShow;
        VBox results = Controls.tall(new VBox(headline, pages));
        results.setMinHeight(0);
        results.setVisible(false);
        Dimming.watch(results, tool.stale(), tool.answer());
        pane.getChildren().addAll(Forms.form(form), obstacle, results);
        tool.obstacle().subscribe(text -> Controls.say(obstacle, text));
        tool.answer()
                .addListener((property, before, after) -> after.map(findings).ifPresent(found -> {
                    headline.show(found.summary(), found.status() == Status.SOLVED, found.warnings(), 0);
                    pages.show(found.pages());
                    results.setVisible(true);
                }));
        workspace.editor().state().addListener((property, before, after) -> ask());
    }

    final void ask() {
        if (pane.isVisible()) {
            Optional<Experiment> open = workspace.editor().now().experiment();
            tool.ask(() -> question(
                    open.orElseThrow(() -> new BadInputException("This waits for the marked cell on the left."))));
        }
    }

    @Override
    public Optional<Exhibit> onShow() {
        return onShow.get();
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
            tool.pause();
        }
    }

    @Override
    public Optional<ExportFolder> exportable() {
        return tool.answered()
                .flatMap(asked -> tool.answer()
                        .get()
                        .map(findings)
                        .map(found -> new ExportFolder(asked.experiment(), asked.command(), found.exhibits())));
    }
}
