package macrolab.desktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.stage.Stage;
import javafx.util.Duration;
import macrolab.charts.Charts;
import macrolab.charts.Frame;
import macrolab.charts.Look;
import macrolab.charts.Palette;
import macrolab.desktop.controls.Assets;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.shell.Finder;
import macrolab.desktop.shell.Gallery;
import macrolab.desktop.shell.MainWindow;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.teaching.Presentation;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Lesson;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.files.Document;
import macrolab.files.LessonFile;
import macrolab.files.Presets;
import macrolab.files.Syllabus;
import macrolab.files.UserFolder;
import org.apache.commons.lang3.SystemUtils;
import org.apiguardian.api.API;

/** Starts JavaFX and opens the window. */
public final class Desktop {

    /** Held here because a logger that nobody refers to forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /**
     * Returns when the window closes.
     *
     * @param source a scenario or a lesson, as a file or by its built-in name
     * @throws BadInputException if there is no display, or if the source is not valid and a terminal can show why
     */
    public static void open(Catalogue catalogue, Optional<String> source) {
        CompletableFuture<Void> toolkit = CompletableFuture.runAsync(Desktop::startToolkit, Background.WORKERS);
        try {
            open(toolkit, catalogue, source, UserFolder.standard(), (workspace, stage) -> {});
        } catch (BadInputException fault) {
            if (source.filter(Desktop::doubleClicked).isEmpty()
                    || !toolkit.handle((any, failure) -> failure == null).join()) {
                throw fault;
            }
            open(
                    toolkit,
                    catalogue,
                    Optional.empty(),
                    UserFolder.standard(),
                    (workspace, stage) -> Dialogs.tell(
                            stage.getScene().getRoot(),
                            Alert.AlertType.WARNING,
                            "The file was not opened",
                            fault.getMessage()));
        }
    }

    /** A file that is opened by a double click has no terminal in which a message could be read. */
    @SuppressWarnings("SystemConsoleNull") // Until JDK 22, and again from 25, it is null without a terminal.
    private static boolean doubleClicked(String source) {
        return source.contains(".") && System.console() == null;
    }

    /** Opens the window with a folder in place of the user's, and closes it soon after its first result. */
    @API(status = API.Status.INTERNAL)
    public static void rehearse(Catalogue catalogue, Path folder) {
        open(
                CompletableFuture.runAsync(Desktop::startToolkit, Background.WORKERS),
                catalogue,
                Optional.empty(),
                new UserFolder(folder),
                (workspace, stage) -> {
                    PauseTransition drawn = new PauseTransition(Duration.millis(300));
                    drawn.setOnFinished(event -> stage.hide());
                    workspace.results().result().subscribe(drawn::play);
                });
    }

    private static void open(
            CompletableFuture<Void> toolkit,
            Catalogue catalogue,
            Optional<String> source,
            UserFolder folder,
            BiConsumer<Workspace, Stage> whenShown) {
        Optional<Lesson> lesson = source.flatMap(LessonFile::fileOrBuiltIn);
        lesson.ifPresent(found -> found.check(catalogue));
        Optional<String> scenarioSource = source.filter(any -> lesson.isEmpty());
        Document document = Workspace.inPreferredUnits(
                Presets.fileOrPreset(scenarioSource.orElse(Gallery.FIRST_EXPERIMENT)), catalogue, folder);
        boolean newcomer = source.isEmpty() && folder.firstLaunch();
        // A text with a fault opens in the editor, over a workspace that starts from the template.
        boolean faulty = catalogue.modelOf(document.scenario()).textFault().isPresent();
        Experiment experiment = catalogue.experiment(
                faulty ? Scenario.of(Scenario.EQUATIONS, Map.of(), List.of()) : document.scenario());
        solveUntil(toolkit, experiment);
        await(toolkit, scenarioSource.orElse(Gallery.FIRST_EXPERIMENT));
        CompletableFuture<Void> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();
                Workspace workspace = new Workspace(catalogue, experiment, folder);
                workspace.document().open(document, scenarioSource.map(Path::of).filter(Files::exists));
                scenarioSource.map(Path::of).filter(Files::exists).ifPresent(workspace::tellOfOpening);
                workspace.wantedPage().set(scenarioSource.map(Syllabus::pageOf));
                MainWindow window = new MainWindow(workspace, stage);
                if (newcomer) {
                    window.offerWaysIn();
                }
                window.show();
                if (SystemUtils.IS_OS_MAC) {
                    Finder.listen(window.files());
                }
                lesson.ifPresent(found -> Presentation.teach(workspace, found, window.node()));
                stage.setOnHidden(event -> closed.complete(null));
                whenShown.accept(workspace, stage);
            } catch (RuntimeException | LinkageError e) {
                closed.completeExceptionally(e);
            }
        });
        loadCharts();
        closed.join();
    }

    /** A head start on the window's first solve: models remember what they finish, and Java has compiled the rest. */
    private static void solveUntil(CompletableFuture<Void> toolkit, Experiment experiment) {
        try {
            experiment.solve(() -> {
                if (toolkit.isDone()) {
                    throw new CancellationException();
                }
            });
        } catch (RuntimeException | VirtualMachineError e) {
            // The window's own solve reports any fault.
        }
    }

    /** This thread has nothing else to do, so it loads the chart library while the window is being laid out. */
    private static void loadCharts() {
        Axis axis = Axis.of("", "");
        Numbers values = Numbers.of(0);
        for (Figure figure : List.of(
                LineFigure.of("", "", "", axis, axis, List.of(LineFigure.Line.of("", Ink.BASELINE, values, values))),
                new BarFigure("", "", "", axis, List.of(""), axis, List.of()))) {
            Charts.of(figure, new Look(Palette.LIGHT, 12, false), Frame.around(figure));
        }
    }

    /** It runs beside the reading of the scenario, and goes on to what needs no scenario. */
    private static void startToolkit() {
        // JavaFX warns that it is on the class path, which is where ControlsFX needs it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // The controls' own words, such as "Cancel", should be in the language of the rest.
        Locale.setDefault(Locale.Category.DISPLAY, Locale.ENGLISH);
        // Coloured fringes show on a projector and in screenshots.
        System.setProperty("prism.lcdtext", "false");
        Platform.startup(() -> {});
        // The charts must wait for this: Linux's fontconfig crashes if AWT lists fonts while JavaFX is adding some.
        CompletableFuture.runAsync(Assets::loadFonts, Platform::runLater).join();
    }

    private static void await(CompletableFuture<Void> toolkit, String source) {
        try {
            toolkit.join();
        } catch (CompletionException e) {
            boolean noDisplay = String.valueOf(e.getMessage()).contains("DISPLAY");
            throw new BadInputException(
                    "The window cannot open: "
                            + (noDisplay
                                    ? "there is no display."
                                    : "the graphics libraries did not load. On Linux it needs a display and GTK 3"
                                            + " (the package libgtk-3-0).")
                            + "\nMacrolab also works without a window:\n  macrolab run " + source
                            + " --out figures\n  macrolab presets",
                    e);
        }
    }
}
