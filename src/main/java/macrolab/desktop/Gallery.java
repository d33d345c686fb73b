package macrolab.desktop;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.experiment.Model;
import macrolab.files.Document;
import macrolab.files.LessonFile;
import macrolab.files.Presets;
import org.kordamp.ikonli.feather.Feather;

/** The built-in experiments, grouped by the question they answer, and the lessons. One click opens one. */
final class Gallery {
    private final VBox pane;

    Gallery(Workspace workspace, FileActions files, Runnable close) {
        FlowPane groups = Controls.styled(new FlowPane(), "gallery-groups");
        groups.setRowValignment(VPos.TOP);
        List<String> models =
                workspace.catalogue().models().stream().map(Model::id).toList();
        Map<String, List<Presets.Preset>> byQuestion = Presets.all().stream()
                .sorted(Comparator.<Presets.Preset>comparingInt(
                                preset -> models.indexOf(preset.scenario().model()))
                        .thenComparing(preset -> !preset.name().equals(Desktop.FIRST_EXPERIMENT)))
                .collect(Collectors.groupingBy(
                        preset -> preset.scenario().question(), LinkedHashMap::new, Collectors.toList()));
        groups.getChildren()
                .add(group(
                        "Lessons",
                        LessonFile.builtIn().entrySet().stream()
                                .map(lesson -> Controls.styled(
                                        card(
                                                "lesson-" + lesson.getKey(),
                                                lesson.getValue().title(),
                                                lesson.getValue().description(),
                                                () -> {
                                                    Presentation.teach(workspace, lesson.getValue(), groups);
                                                    close.run();
                                                }),
                                        "lesson-card"))));
        byQuestion.forEach((question, presets) -> groups.getChildren()
                .add(group(
                        question,
                        presets.stream()
                                .map(preset -> card(
                                        "preset-" + preset.name(),
                                        preset.scenario().title(),
                                        preset.scenario().description(),
                                        () -> {
                                            if (files.replaceWith(Document.of(preset.scenario()), Optional.empty())) {
                                                workspace.mode().set(Mode.RESULTS);
                                                close.run();
                                            }
                                        })))));
        Button back = Controls.button("Back", Feather.ARROW_LEFT, close);
        back.setId("gallery-back");
        ScrollPane scroll = Controls.scrolling(groups);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        pane = Controls.styled(
                new VBox(
                        Controls.styled(
                                Forms.row(back, Controls.label("Experiments and lessons", "sentence")),
                                "gallery-header"),
                        scroll),
                "gallery");
        pane.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close.run();
                event.consume();
            }
        });
        back.sceneProperty().subscribe(() -> Platform.runLater(back::requestFocus));
    }

    Region node() {
        return pane;
    }

    private static Node group(String heading, Stream<Button> cards) {
        HBox row = Controls.styled(new HBox(cards.toArray(Node[]::new)), "gallery-cards");
        return Controls.styled(new VBox(Controls.label(heading, "card-title"), row), "form-rows");
    }

    private static Button card(String id, String title, String description, Runnable open) {
        Label about = Controls.label(description, "card-note");
        about.setWrapText(true);
        Button card = Controls.styled(
                new Button(
                        "",
                        Controls.styled(new VBox(Controls.paragraph(title, "gallery-title"), about), "gallery-text")),
                "gallery-card");
        card.setId(id);
        card.setAccessibleText(title);
        card.setAccessibleHelp(description);
        card.setOnAction(event -> open.run());
        return card;
    }
}
