package macrolab.desktop.shell;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.layout.StackPane;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.results.ModelPage;
import macrolab.desktop.results.ResultsPane;
import macrolab.desktop.source.SourcePage;
import macrolab.desktop.source.Unreadable;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.tools.DataPane;
import macrolab.desktop.tools.FitTool;
import macrolab.desktop.tools.RobustnessTool;
import macrolab.desktop.tools.StudyTool;
import macrolab.desktop.tools.SweepTool;
import macrolab.experiment.Model;
import macrolab.experiment.Once;
import macrolab.files.Document;

/** The right side of the window: one {@link Screenful} for each model and mode, made when it is first needed. */
final class Deck extends StackPane {
    /** @param text of a model file, for the tools, which are built round its parameters; other pages outlast an edit */
    private record Place(String model, String text, Mode mode) {}

    private final Workspace workspace;
    private final ExhibitContext context;
    private final Map<Place, Screenful> made = new HashMap<>();
    /** One for all models, since a user's data belong to none. */
    private final Supplier<Screenful> data;

    private final Supplier<Screenful> unreadable;
    private final Predicate<Document> opened;
    private Screenful shown;

    Deck(Workspace workspace, ExhibitContext context, Predicate<Document> opened) {
        data = new Once<>(() -> new DataPane(workspace, context, opened));
        unreadable = new Once<>(() -> Unreadable.in(workspace));
        this.workspace = workspace;
        this.context = context;
        this.opened = opened;
        setMinSize(0, 0);
        setAlignment(Pos.TOP_LEFT);
        shown = current();
        reveal();
        workspace.mode().addListener((property, before, after) -> turn());
        // Registered before any tool's own listener, so that a tool never sees another model's scenario.
        workspace.editor().state().addListener((property, before, after) -> turn());
    }

    Screenful shown() {
        return shown;
    }

    private void turn() {
        Screenful next = current();
        if (!next.equals(shown)) {
            shown.setShown(false);
            shown = next;
            reveal();
        }
    }

    private void reveal() {
        getChildren().setAll(shown.node());
        shown.setShown(true);
    }

    private Screenful current() {
        Model model = workspace.editor().now().model();
        Mode mode = workspace.mode().get();
        if (model.textFault().isPresent()
                && mode != Mode.MODEL
                && (mode != Mode.RESULTS || workspace.result().isEmpty())) {
            return unreadable.get();
        }
        made.keySet().removeIf(place -> !place.text().isEmpty() && !place.text().equals(model.text()));
        boolean outlastsEdits = mode == Mode.RESULTS || mode == Mode.MODEL;
        return made.computeIfAbsent(
                new Place(model.id(), outlastsEdits ? "" : model.text(), mode), place -> switch (place.mode()) {
                    case RESULTS -> new ResultsPane(workspace, context);
                    case SWEEP -> new SweepTool(workspace, context);
                    case CALIBRATE -> new FitTool(workspace, context);
                    case ROBUSTNESS -> new RobustnessTool(workspace, context);
                    case STUDIES -> new StudyTool(workspace, context);
                    case PAPER -> StudyTool.replication(workspace, context);
                    case MODEL ->
                        model.text().isEmpty() ? new ModelPage(workspace, opened) : new SourcePage(workspace, context);
                    case DATA -> data.get();
                });
    }
}
