package macrolab.desktop.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dimming;
import macrolab.desktop.controls.Headline;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.results.EquationImages;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.results.PanelCard;
import macrolab.desktop.results.RemedyBar;
import macrolab.desktop.results.ResultsPane;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.ResultsModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Model;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.exhibits.Panel;
import macrolab.exports.ExportFolder;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Model page of a model file: its text on the left, and its equations and first chart on the right. */
public final class SourcePage implements Screenful {
    /** Typesetting more would take longer than a pause in typing. */
    private static final int MOST_TYPESET = 150;

    private final Workspace workspace;
    private final SourceEditor source;
    private final VBox equations = Controls.vbox("source-equations");
    private final ScrollPane typeset = Controls.named("typeset", "The equations", Controls.scrolling(equations));
    private final EquationImages images =
            new EquationImages(typeset.widthProperty().subtract(80), 1.2);
    private final Label fault = Controls.withId("source-fault", Controls.paragraph("", "fault"));
    private final HBox faultLine;
    private final Headline headline;
    private final PanelCard card;
    private final VBox page;
    private @Nullable Model typesetModel;

    public SourcePage(Workspace workspace, ExhibitContext context) {
        this.workspace = workspace;
        source = new SourceEditor(workspace.editor());
        headline = new Headline(() -> workspace.editor().now().model());
        card = new PanelCard(Panel.empty("Results", "They appear here once the model is solved."), context);
        faultLine = Controls.hbox(
                "source-fault",
                Controls.wide(fault),
                Controls.button("go-to-fault", "Show me", Feather.CROSSHAIR, source::goToFault));
        fault.setMaxWidth(Double.MAX_VALUE);
        SplitPane right = new SplitPane(typeset, card);
        right.setOrientation(Orientation.VERTICAL);
        SplitPane both = new SplitPane(source.node(), right);
        both.setDividerPositions(0.56);
        // The lines that come and go are below the text, which must not jump while it is typed.
        page = Controls.vbox("source-page", Controls.tall(both), faultLine, headline);
        ResultsModel results = workspace.results();
        headline.attach(new RemedyBar(workspace.editor(), results));
        Dimming.watch(page, results.stale(), results.result());
        workspace.editor().state().map(EditorModel.State::model).subscribe((before, after) -> showText());
        results.result().subscribe((before, after) -> showResult());
        workspace.appearance().look().subscribe((before, look) -> images.typeset(look));
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void setShown(boolean shown) {
        page.setVisible(shown);
        showText();
        showResult();
        if (shown) {
            Platform.runLater(source::goToFault);
        }
    }

    @Override
    public Optional<ExportFolder> exportable() {
        return ResultsPane.upToDate(workspace);
    }

    private void showText() {
        Model model = workspace.editor().now().model();
        if (!page.isVisible() || model.text().isEmpty()) {
            return;
        }
        source.refresh();
        fault.setText(model.textFault().map(Problem::message).orElse(""));
        Controls.show(faultLine, model.textFault().isPresent());
        if (model.textFault().isEmpty() && !model.equals(typesetModel)) {
            typesetModel = model;
            showEquations(model);
        }
    }

    private void showEquations(Model model) {
        images.clear();
        List<Node> parts = new ArrayList<>();
        for (Passage passage : model.explanation()) {
            parts.add(Controls.label(passage.heading(), "card-title"));
            passage.equations().stream().limit(MOST_TYPESET).forEach(equation -> parts.add(images.line(equation)));
            if (passage.equations().size() > MOST_TYPESET) {
                parts.add(Controls.label("And " + (passage.equations().size() - MOST_TYPESET) + " more.", "hint"));
            }
        }
        equations.getChildren().setAll(parts);
        images.typeset(workspace.appearance().look().getValue());
    }

    private void showResult() {
        workspace.result().filter(any -> page.isVisible()).ifPresent(result -> {
            headline.show(
                    result.experiment(),
                    result.report(),
                    workspace.editor().now().selected());
            card.show(result.report().pages().get(0).panels().get(0));
        });
    }
}
