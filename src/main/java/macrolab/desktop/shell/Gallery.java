package macrolab.desktop.shell;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.teaching.Presentation;
import macrolab.experiment.Format;
import macrolab.files.Syllabus;
import org.kordamp.ikonli.feather.Feather;

/** The experiments and lessons in the order of a course, and the user's own files. One click opens one. */
public final class Gallery extends BorderPane {
    public static final String FIRST_EXPERIMENT = "lower-inflation";

    private static final String EVERY_TOPIC = "All topics";
    private static final String OWN = "Your files";

    private final Workspace workspace;
    private final FileActions files;
    private final Runnable close;
    private final Syllabus syllabus = Syllabus.builtIn();
    private final TextField search = Controls.named("gallery-search", "Search", new TextField());
    private final ComboBox<Optional<Syllabus.Level>> level = Forms.chooser(
            "gallery-level",
            "Level",
            Forms.noneOr(List.of(Syllabus.Level.values())),
            chosen -> chosen.map(found -> Format.capitalised(found.word())).orElse("Any level"));
    private final ListView<String> topics = Controls.named("gallery-topics", "Topics", new ListView<>());
    private final VBox found = Controls.vbox("gallery-found");
    private final ScrollPane scroll = Controls.scrolling(found);

    Gallery(Workspace workspace, FileActions files, Runnable close) {
        this.workspace = workspace;
        this.files = files;
        this.close = close;
        getStyleClass().add("gallery");
        search.setPromptText("Such as “pension” or “lower bound”");
        search.setPrefColumnCount(24);
        level.setValue(Optional.empty());
        topics.getItems().add(EVERY_TOPIC);
        topics.getItems().addAll(syllabus.topics());
        topics.getItems().add(OWN);
        topics.getSelectionModel().select(topicOnShow());
        Button back = Controls.button("gallery-back", "Back", Feather.ARROW_LEFT, close);
        setTop(Controls.styled(
                Forms.row(
                        back,
                        Controls.label("Experiments and lessons", "sentence"),
                        Controls.spring(),
                        new Label("Search"),
                        search,
                        level),
                "gallery-header"));
        setLeft(topics);
        setCenter(scroll);
        search.textProperty().subscribe(() -> {
            topics.getSelectionModel().select(EVERY_TOPIC);
            refresh();
        });
        level.valueProperty().subscribe(this::refresh);
        topics.getSelectionModel().selectedItemProperty().subscribe(this::refresh);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !level.isShowing()) {
                close.run();
                event.consume();
            }
        });
        search.sceneProperty().subscribe(() -> Platform.runLater(search::requestFocus));
        refresh();
    }

    private String topicOnShow() {
        String title = workspace.editor().now().title();
        return syllabus.entries().stream()
                .filter(entry -> entry.title().equals(title))
                .map(Syllabus.Entry::topic)
                .findFirst()
                .orElse(EVERY_TOPIC);
    }

    private void refresh() {
        String chosen = Objects.requireNonNullElse(topics.getSelectionModel().getSelectedItem(), EVERY_TOPIC);
        found.getChildren().clear();
        for (String topic : chosen.equals(EVERY_TOPIC) ? topics.getItems() : List.of(chosen)) {
            List<Button> cards = topic.equals(OWN) ? ownCards() : cards(topic);
            if (!cards.isEmpty()) {
                found.getChildren()
                        .addAll(
                                Controls.label(topic, "page-heading"),
                                Controls.styled(new FlowPane(cards.toArray(Node[]::new)), "gallery-cards"));
            }
        }
        if (found.getChildren().isEmpty()) {
            found.getChildren().add(Controls.paragraph("Nothing here fits. Try fewer words, or any level.", "notice"));
        }
        scroll.setVvalue(0);
    }

    private List<Button> cards(String topic) {
        return syllabus.entries().stream()
                .filter(entry -> entry.topic().equals(topic)
                        && entry.matches(search.getText())
                        && level.getValue().stream().allMatch(entry.level()::equals))
                .map(this::card)
                .toList();
    }

    private Button card(Syllabus.Entry entry) {
        String model = entry.scenario().source().isEmpty()
                ? workspace.catalogue().model(entry.scenario().model()).title()
                : "A model file";
        String kind =
                Format.capitalised(entry.level().word()) + (entry.lesson().isPresent() ? " lesson" : " · " + model);
        return entry.lesson()
                .map(lesson -> Controls.styled(
                        card("lesson-" + entry.name(), entry.title(), kind, entry.description(), () -> {
                            Presentation.teach(workspace, lesson, this);
                            close.run();
                        }),
                        "lesson-card"))
                .orElseGet(() -> card("preset-" + entry.name(), entry.title(), kind, entry.description(), () -> {
                    if (files.openPreset(entry.name())) {
                        close.run();
                    }
                }));
    }

    private List<Button> ownCards() {
        Stream<Button> recent = workspace.recentFiles().stream()
                .filter(file -> Files.exists(file) && Syllabus.hasAll(search.getText(), file.toString()))
                .map(file -> card(
                        "own-file",
                        String.valueOf(file.getFileName()),
                        "Your file",
                        String.valueOf(file.getParent()),
                        closing(() -> files.open(file))));
        Stream<Button> more = Stream.of(
                card(
                        "own-open",
                        "Open a file…",
                        "",
                        "A scenario, a lesson or a Dynare file.",
                        closing(files::chooseAndOpen)),
                card("own-new", "A new model", "", "Type equations, and get sliders.", closing(files::newModel)));
        return Stream.concat(recent, more.filter(any -> search.getText().isBlank()))
                .toList();
    }

    private Runnable closing(Runnable action) {
        return () -> {
            close.run();
            action.run();
        };
    }

    private static Button card(String id, String title, String kind, String description, Runnable open) {
        Label about = Controls.label(description, "card-note");
        about.setWrapText(true);
        Node text = Controls.vbox(
                "gallery-text",
                Controls.paragraph(title, "gallery-title"),
                Controls.label(kind, "gallery-kind"),
                about);
        Button card = Controls.named(id, title, Controls.styled(new Button("", text), "gallery-card"));
        Controls.explain(card, description);
        card.setOnAction(event -> open.run());
        return card;
    }
}
