package macrolab.desktop.shell;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.layout.StackPane;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.results.ModelPage;
import macrolab.desktop.results.ResultsPane;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.tools.DataPane;
import macrolab.desktop.tools.FitTool;
import macrolab.desktop.tools.StudyTool;
import macrolab.desktop.tools.SweepTool;
import macrolab.experiment.Model;
import macrolab.experiment.Once;
import macrolab.files.Document;

/** The right side of the window: one {@link Screenful} for each model and mode, made when it is first needed. */
final class Deck extends StackPane {
    private record Place(Model model, Mode mode) {}

    private final Workspace workspace;
    private final ExhibitContext context;
    private final Map<Place, Screenful> made = new HashMap<>();
    /** One for all models, since a user's data belong to none. */
    private final Supplier<Screenful> data;

    private Screenful shown;

    Deck(Workspace workspace, ExhibitContext context, Predicate<Document> opened) {
        data = new Once<>(() -> new DataPane(workspace, context, opened));
        this.workspace = workspace;
        this.context = context;
        setMinSize(0, 0);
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
        return made.computeIfAbsent(
                new Place(workspace.editor().now().model(), workspace.mode().get()), place -> switch (place.mode()) {
                    case RESULTS -> new ResultsPane(workspace, context);
                    case SWEEP -> new SweepTool(workspace, context);
                    case CALIBRATE -> new FitTool(workspace, context);
                    case STUDIES -> new StudyTool(workspace, context);
                    case PAPER -> StudyTool.replication(workspace, context);
                    case MODEL -> new ModelPage(workspace);
                    case DATA -> data.get();
                });
    }
}
