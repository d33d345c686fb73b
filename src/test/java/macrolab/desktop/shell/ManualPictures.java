package macrolab.desktop.shell;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.files.Document;
import macrolab.files.Presets;
import macrolab.files.UserFolder;
import macrolab.models.Bench;

/** Takes the manual's screenshots from the real window, at 1280 × 720. docs/pictures/make runs it. */
public final class ManualPictures {
    /** What docs/window.md numbers, in order. */
    private static final List<String> ANNOTATED = List.of(
            "#experiments",
            "#policy-tab",
            "#inflation-0",
            "#slider-billRate-0",
            "#mode-results",
            ".sentence",
            ".pages .tab",
            ".view-chooser",
            "#pin",
            "#papers-version");

    private final WindowHarness window = new WindowHarness() {};
    private final Path folder;

    private ManualPictures(Path folder) {
        this.folder = folder;
    }

    /** The arguments are the folders for the pictures, and for the frames of the animation. */
    public static void main(String[] arguments) throws Exception {
        try {
            ManualPictures pictures = new ManualPictures(Path.of(arguments[0]));
            pictures.firstExperiment(Path.of(arguments[1]));
            pictures.ownModel();
            pictures.paper();
            pictures.course();
        } catch (Exception | AssertionError e) {
            // JavaFX's thread would keep a failed run alive.
            Platform.exit();
            throw e;
        }
        System.exit(0);
    }

    /** The first fenced block of a page that starts with some text. */
    static String example(String page, String start) throws IOException {
        String text = Files.readString(Path.of("docs", page));
        int from = text.indexOf("\n" + start) + 1;
        return text.substring(from, text.indexOf("```", from));
    }

    private void firstExperiment(Path frames) throws Exception {
        open("lower-inflation");
        List<Node> numbers = window.onFx(this::annotate);
        take("window");
        window.interact(() -> ((Pane) window.window.node()).getChildren().removeAll(numbers));
        window.interact(() -> window.workspace.editor().setDragging(true));
        for (int step = 0; step <= 16; step++) {
            setInflation(0.5 * step);
            save(window.stage.getScene(), frames.resolve(String.format(Locale.ROOT, "frame-%02d.png", step)));
        }
        window.interact(() -> window.workspace.editor().setDragging(false));
        window.interact(() -> window.workspace.wantedPage().set(Optional.of("Welfare")));
        take("who-gains");
    }

    private void ownModel() throws Exception {
        String text = example("own-model.md", "//! title");
        window.interact(() -> window.workspace
                .editor()
                .open(Bench.CATALOGUE.experiment(
                        Scenario.of(Scenario.EQUATIONS, Map.of(), List.of()).withSource(text))));
        window.awaitResults();
        window.interact(() -> window.workspace.mode().set(Mode.MODEL));
        take("own-model");
        window.interact(() -> {
            window.workspace.mode().set(Mode.RESULTS);
            window.workspace.editor().addReform(new Scenario.Reform("", Map.of("lean", Value.of(3))));
        });
        window.awaitResults();
        window.interact(() -> window.window.recorder().show());
        window.await(() -> window.lookup("#add-step").tryQuery().isPresent());
        window.fire("#add-step");
        take("recorder");
    }

    private void paper() throws Exception {
        Document paper =
                Presets.fileOrPreset(Files.writeString(window.home.resolve("paper.json"), example("paper.md", "{"))
                        .toString());
        open("lower-inflation");
        window.interact(() -> window.workspace.document().open(paper, Optional.empty()));
        window.awaitResults();
        window.fire("#export");
        window.await(() -> window.lookup("#paper").tryQuery().isPresent());
        window.fire("#paper");
        window.await(() -> window.lookup("#paper-list").tryQuery().isPresent());
        window.interact(() ->
                window.lookup("#paper-list").queryListView().getSelectionModel().select(1));
        save(window.lookup("#paper-list").query().getScene(), folder.resolve("paper.png"));
    }

    private void course() throws Exception {
        open("lower-inflation");
        window.fire("#experiments");
        take("gallery");
    }

    private void open(String preset) throws Exception {
        if (window.workspace != null) {
            window.interact(() -> {
                window.workspace.document().close();
                window.window.recorder().close();
                List.copyOf(Window.getWindows()).forEach(Window::hide);
            });
        }
        window.home = Files.createTempDirectory("macrolab-pictures");
        Document document =
                Workspace.inPreferredUnits(Presets.fileOrPreset(preset), Bench.CATALOGUE, new UserFolder(window.home));
        window.open(Bench.CATALOGUE, document.scenario());
        window.awaitResults();
    }

    private void setInflation(double percent) throws Exception {
        EditorModel editor = window.workspace.editor();
        window.interact(() ->
                editor.set(new Cell(1, editor.now().model().parameter("inflation"), List.of()), Value.of(percent)));
        window.awaitResults();
    }

    private List<Node> annotate() {
        List<Node> numbers = new ArrayList<>();
        for (String query : ANNOTATED) {
            Node part = window.window.node().lookup(query);
            Bounds place = part.localToScene(part.getLayoutBounds());
            Label number = new Label(Integer.toString(numbers.size() + 1));
            number.setStyle(
                    "-fx-background-color: #cf222e; -fx-background-radius: 11; -fx-text-fill: white; -fx-font-weight: bold; -fx-alignment: center;");
            number.setManaged(false);
            number.resizeRelocate(Math.max(0, place.getMinX() - 19), Math.max(0, place.getMinY() - 8), 22, 22);
            numbers.add(number);
        }
        ((Pane) window.window.node()).getChildren().addAll(numbers);
        return numbers;
    }

    private void take(String name) throws Exception {
        // Equations are typeset, and dialogs laid out, a moment after they appear.
        Thread.sleep(1500);
        save(window.stage.getScene(), folder.resolve(name + ".png"));
    }

    private void save(Scene scene, Path file) throws Exception {
        Thread.sleep(400);
        WritableImage shot = window.onFx(() -> scene.snapshot(null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] pixels = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        ImageIO.write(image, "png", file.toFile());
    }
}
