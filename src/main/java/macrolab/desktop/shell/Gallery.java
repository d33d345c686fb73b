package macrolab.desktop.shell;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.teaching.Presentation;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.files.Document;
import macrolab.files.LessonFile;
import macrolab.files.Presets;
import org.kordamp.ikonli.feather.Feather;

/** Each model's lessons, and its experiments grouped by the question they answer. One click opens one. */
public final class Gallery extends VBox {
    public static final String FIRST_EXPERIMENT = "inflation-and-interest";

    /** The presets that their models open with. */
    private static final Set<String> LEADING =
            Set.of(FIRST_EXPERIMENT, "hank-rate-rise", "stabilizers-us-budget", "solow");

    private static final int CARDS_A_ROW = 5;

    private final Workspace workspace;
    private final FileActions files;
    private final Runnable close;
    private final VBox models = Controls.vbox("gallery-models");

    Gallery(Workspace workspace, FileActions files, Runnable close) {
        this.workspace = workspace;
        this.files = files;
        this.close = close;
        List<Presets.Preset> presets = Presets.all();
        Map<String, Lesson> lessons = LessonFile.builtIn();
        for (Model model : workspace.catalogue().models()) {
            models.getChildren()
                    .addAll(
                            Controls.label(
                                    model.text().isEmpty()
                                            ? model.title()
                                            : "Textbook models, as text that you can edit",
                                    "page-heading"),
                            groups(model, presets, lessons));
        }
        Button back = Controls.button("gallery-back", "Back", Feather.ARROW_LEFT, close);
        Node header = Forms.row(back, Controls.label("Experiments and lessons", "sentence"));
        getChildren().addAll(Controls.styled(header, "gallery-header"), Controls.tall(Controls.scrolling(models)));
        getStyleClass().add("gallery");
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close.run();
                event.consume();
            }
        });
        back.sceneProperty().subscribe(() -> Platform.runLater(back::requestFocus));
    }

    private Node groups(Model model, List<Presets.Preset> presets, Map<String, Lesson> lessons) {
        FlowPane groups = Controls.styled(new FlowPane(), "gallery-groups");
        groups.setRowValignment(VPos.TOP);
        List<Button> lessonCards = lessons.entrySet().stream()
                .filter(lesson ->
                        lesson.getValue().steps().get(0).scenario().model().equals(model.id()))
                .map(lesson -> lessonCard(lesson.getKey(), lesson.getValue()))
                .toList();
        if (!lessonCards.isEmpty()) {
            groups.getChildren().add(group("Lessons", lessonCards.stream()));
        }
        presets.stream()
                .filter(preset -> preset.scenario().model().equals(model.id()))
                .sorted(Comparator.comparing(preset -> !LEADING.contains(preset.name())))
                .collect(Collectors.groupingBy(
                        preset -> preset.scenario().question(), LinkedHashMap::new, Collectors.toList()))
                .forEach((question, answers) -> groups.getChildren()
                        .add(group(question, answers.stream().map(this::presetCard))));
        return groups;
    }

    private Button lessonCard(String name, Lesson lesson) {
        Button card = card("lesson-" + name, lesson.title(), lesson.description(), () -> {
            Presentation.teach(workspace, lesson, models);
            close.run();
        });
        return Controls.styled(card, "lesson-card");
    }

    private Button presetCard(Presets.Preset preset) {
        Scenario scenario = preset.scenario();
        return card("preset-" + preset.name(), scenario.title(), scenario.description(), () -> {
            if (files.replaceWith(Document.of(scenario))) {
                workspace.mode().set(Mode.RESULTS);
                close.run();
            }
        });
    }

    private static Node group(String heading, Stream<Button> cards) {
        Node[] all = cards.toArray(Node[]::new);
        GridPane row = Controls.styled(new GridPane(), "gallery-cards");
        for (int i = 0; i < all.length; i++) {
            row.add(all[i], i % CARDS_A_ROW, i / CARDS_A_ROW);
        }
        return Controls.vbox("form-rows", Controls.label(heading, "card-title"), row);
    }

    private static Button card(String id, String title, String description, Runnable open) {
        Label about = Controls.label(description, "card-note");
        about.setWrapText(true);
        Node text = Controls.vbox("gallery-text", Controls.paragraph(title, "gallery-title"), about);
        Button card = Controls.named(id, title, Controls.styled(new Button("", text), "gallery-card"));
        card.setAccessibleHelp(description);
        card.setOnAction(event -> open.run());
        return card;
    }
}
