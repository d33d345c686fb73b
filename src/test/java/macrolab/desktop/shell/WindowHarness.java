package macrolab.desktop.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import macrolab.desktop.controls.Assets;
import macrolab.desktop.results.FigureView;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.files.Presets;
import macrolab.files.UserFolder;
import macrolab.models.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window without a display, and drives it as a user would. */
@Timeout(120)
@ResourceLock("the screen")
public abstract class WindowHarness extends FxRobot {
    static final Catalogue CATALOGUE = Bench.CATALOGUE;

    @TempDir
    public Path home;

    public Workspace workspace;
    public MainWindow window;
    Stage stage;

    public void open(String preset) throws Exception {
        open(CATALOGUE, Presets.named(preset).orElseThrow());
        awaitResults();
    }

    public void open(Catalogue catalogue, Scenario scenario) throws Exception {
        FxToolkit.registerPrimaryStage();
        interact(() -> {
            Assets.loadFonts();
            stage = new Stage();
            workspace = new Workspace(catalogue, catalogue.experiment(scenario), new UserFolder(home));
            Thread.UncaughtExceptionHandler tests = Thread.currentThread().getUncaughtExceptionHandler();
            window = new MainWindow(workspace, stage);
            window.show();
            // A fault must fail the test, not open a dialog.
            Thread.currentThread().setUncaughtExceptionHandler(tests);
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1280);
            stage.setHeight(720);
        });
        await(() -> lookup(".number-cell").tryQuery().isPresent());
    }

    @AfterEach
    void close() throws Throwable {
        release(new MouseButton[0]);
        release(new KeyCode[0]);
        interact(() -> {
            workspace.activity().cancelAll();
            workspace.document().close();
            window.recorder().close();
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        WaitForAsyncUtils.checkException();
    }

    public <T> T onFx(Callable<T> read) throws Exception {
        return WaitForAsyncUtils.asyncFx(read).get(60, TimeUnit.SECONDS);
    }

    public void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFx(condition));
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    public void awaitResults() throws Exception {
        await(() -> workspace.results().solver().state().get() instanceof Background.Finished
                && !workspace.results().stale().get());
    }

    /** Leaves the recovery copy that holds the text as a dead process would. */
    public void crashOnceCopied(String text) throws Exception {
        Path copies = home.resolve("recovery");
        Callable<Optional<File>> copy =
                () -> Stream.ofNullable(copies.toFile().listFiles((folder, name) -> name.endsWith(".json")))
                        .flatMap(Arrays::stream)
                        .findFirst();
        await(() -> copy.call().isPresent()
                && Files.readString(copy.call().get().toPath()).contains(text));
        Files.move(
                copy.call().get().toPath(),
                copies.resolve(ProcessHandle.current().pid() + "-1-ab.json"));
        interact(() -> window.recorder().close());
        interact(stage::hide);
    }

    public Report report() throws Exception {
        return onFx(() -> workspace.results().result().get().orElseThrow().report());
    }

    public String text(String query) throws Exception {
        return onFx(() -> {
            Node node = lookup(query).query();
            return node instanceof Labeled labeled ? labeled.getText() : ((TextInputControl) node).getText();
        });
    }

    /** Works wherever the cell is scrolled to. */
    public void enter(String cell, String text) {
        TextField field = lookup("#" + cell).queryAs(TextField.class);
        interact(() -> {
            field.getScene().getWindow().requestFocus();
            field.requestFocus();
            field.selectAll();
        });
        targetWindow(field).write(text, 1).type(KeyCode.ENTER);
    }

    public void fire(String query) {
        interact(() -> lookup(query).queryAs(ButtonBase.class).fire());
    }

    public boolean is(String query, String pseudoClass) throws Exception {
        return onFx(
                () -> lookup(query).query().getPseudoClassStates().contains(PseudoClass.getPseudoClass(pseudoClass)));
    }

    public List<FigureView> figures() throws Exception {
        return onFx(() -> lookup(".figure").queryAllAs(FigureView.class).stream()
                .filter(view -> Stream.<Node>iterate(view, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .toList());
    }

    public FigureView figure(String id) throws Exception {
        return figures().stream()
                .filter(view -> view.viewport().figure().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
