package macrolab.desktop.teaching;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.editor.CellSlider;
import macrolab.desktop.state.ResultsModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.LessonData;
import macrolab.experiment.Model;
import macrolab.experiment.Report;
import macrolab.experiment.Template;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;

/** The fields of one step of a lesson being recorded. */
final class StepForm extends GridPane {
    private static final Pattern RESULT_SENTENCE = Pattern.compile("\\{\\w+\\.summary}");

    private final Workspace workspace;
    private final Consumer<Lesson.Step> changed;
    private final TextArea text = area("step-text", "Text of the step", 3);
    private final TextArea equations = area("step-equations", "Equations in TeX, one to a line", 1);
    private final QuestionFields asked = new QuestionFields();
    private final TextArea answer = area("step-answer", "Answer", 2);
    private final ComboBox<String> chart;
    private final MenuButton sliders = new MenuButton();
    private final MenuButton numbers = new MenuButton("Insert a number");
    private final Label preview = Controls.paragraph("", "hint");
    private TextInputControl writing = text;
    private Optional<Lesson.Step> step = Optional.empty();
    private boolean filling;

    StepForm(Workspace workspace, Consumer<Lesson.Step> changed) {
        this.workspace = workspace;
        this.changed = changed;
        getStyleClass().add("dialog-form");
        chart = Forms.chooser("step-chart", "Chart", List.<String>of(), this::chartTitle);
        chart.setMaxWidth(Double.MAX_VALUE);
        chart.setOnAction(event -> read());
        sliders.setAccessibleText("Sliders");
        sliders.setMaxWidth(Double.MAX_VALUE);
        numbers.setId("step-numbers");
        for (TextInputControl field : List.<TextInputControl>of(
                text, equations, asked.question, asked.choices, asked.number, asked.tolerance, asked.unit, answer)) {
            field.textProperty().addListener((property, before, after) -> read());
            field.focusedProperty().addListener((property, was, focused) -> writing = focused ? field : writing);
            GridPane.setHgrow(field, Priority.ALWAYS);
        }
        asked.question.textProperty().subscribe((before, after) -> {
            if (!filling && before.isEmpty()) {
                moveTheResultToTheAnswer();
            }
        });
        asked.right.setOnAction(event -> read());
        answer.disableProperty().bind(asked.question.textProperty().isEmpty());
        text.setPromptText("Words, with TeX between $ and $");
        equations.setPromptText("TeX, one to a line");
        Stream.<Region>of(chart, sliders, text, equations, answer, asked.right, preview)
                .forEach(field -> field.setPrefWidth(100));
        preview.setMaxWidth(Double.MAX_VALUE);
        row("Chart", chart);
        row("Sliders", sliders);
        row("Text", text);
        row("", numbers);
        row("Equations", equations);
        row("Question", asked.question);
        row("Choices", asked.choices);
        row("Right one", asked.right);
        row(
                "Or number",
                Forms.row(Controls.wide(asked.number), Controls.rigid(new Label("±")), asked.tolerance, asked.unit));
        row("Why", answer);
        row("Reads", preview);
        show(Optional.empty());
    }

    /** A step's text stands above its question, where the result sentence would give the answer away. */
    private void moveTheResultToTheAnswer() {
        Matcher sentence = RESULT_SENTENCE.matcher(text.getText());
        if (answer.getText().isEmpty() && sentence.find()) {
            answer.setText(sentence.group());
            text.setText(sentence.replaceFirst("").strip());
        }
    }

    private void row(String label, Node control) {
        addRow(getRowCount(), Forms.row(Controls.rigid(new Label(label))), control);
    }

    void show(Optional<Lesson.Step> next) {
        step = next;
        setDisable(next.isEmpty());
        filling = true;
        text.setText(next.map(Lesson.Step::text).orElse(""));
        Optional<Lesson.Prediction> prediction = next.flatMap(Lesson.Step::prediction);
        asked.show(prediction);
        equations.setText(
                next.map(shown -> String.join("\n", shown.equations())).orElse(""));
        chart.setDisable(next.flatMap(Lesson.Step::data).isPresent());
        answer.setText(prediction.map(Lesson.Prediction::answer).orElse(""));
        chart.getItems()
                .setAll(Stream.concat(
                                Stream.concat(Stream.of(""), exhibits().stream().map(Exhibit::id)),
                                next.map(Lesson.Step::chart).stream())
                        .distinct()
                        .toList());
        next.ifPresent(shown -> {
            chart.setValue(shown.chart());
            fillMenus(shown, workspace.catalogue().experiment(shown.scenario()));
        });
        filling = false;
        describe();
    }

    private void fillMenus(Lesson.Step shown, Experiment experiment) {
        Controls.fill(sliders.getItems(), CellSlider.sliding(experiment.model()), parameter -> {
            CheckMenuItem item = new CheckMenuItem(parameter.label());
            item.setUserData(parameter.key());
            item.setSelected(shown.sliders().contains(parameter.key()));
            item.setOnAction(event -> read());
            return item;
        });
        Controls.fill(numbers.getItems(), experiment.cases(), subject -> numbersOf(subject, experiment.model()));
    }

    private Menu numbersOf(Experiment.Case subject, Model model) {
        Menu menu = new Menu(subject.name());
        BiConsumer<String, String> offer = (label, key) -> {
            String field = Template.field(subject.column(), key);
            menu.getItems().add(Controls.item(label, () -> insert(field, key, model)));
        };
        offer.accept("The result in a sentence", "summary");
        model.parameters().stream()
                .filter(parameter -> parameter.section().policy())
                .forEach(parameter -> offer.accept(Forms.withUnit(parameter), parameter.key()));
        model.measures().stream()
                .filter(measure -> subject.column() > 0 || !measure.comparative())
                .forEach(measure -> offer.accept(measure.labelWithUnit(), measure.key()));
        return menu;
    }

    /** The right number is one field, and brings its unit. */
    private void insert(String field, String key, Model model) {
        if (writing.equals(asked.number)) {
            writing.setText(field);
            model.measures().stream()
                    .filter(measure -> measure.key().equals(key))
                    .forEach(measure -> asked.unit.setText(measure.unit()));
        } else {
            writing.insertText(writing.getCaretPosition(), field);
        }
    }

    private Stream<MenuItem> chosenSliders() {
        return sliders.getItems().stream().filter(item -> ((CheckMenuItem) item).isSelected());
    }

    private void read() {
        if (filling || step.isEmpty()) {
            return;
        }

        Lesson.Step next = new Lesson.Step(
                Format.printable(text.getText()),
                step.get().scenario(),
                chart.getValue(),
                chosenSliders().map(item -> (String) item.getUserData()).toList(),
                asked.read(Format.printable(answer.getText())),
                equations
                        .getText()
                        .lines()
                        .map(Format::printable)
                        .filter(line -> !line.isBlank())
                        .toList(),
                step.get().data());
        step = Optional.of(next);
        changed.accept(next);
        describe();
    }

    private void describe() {
        sliders.setText(chosenSliders().map(MenuItem::getText).collect(joining(", ")));
        preview.setText(step.map(this::filled).orElse(""));
    }

    /** The numbers are known only while the window shows this step's scenario. */
    private String filled(Lesson.Step shown) {
        Experiment experiment = workspace.catalogue().experiment(shown.scenario());
        Optional<Report> report = workspace
                .result()
                .filter(result -> result.experiment().scenario().equals(shown.scenario()))
                .map(ResultsModel.Result::report);
        String all = shown.text()
                + shown.prediction()
                        .map(found -> " " + found.question() + " " + found.answer())
                        .orElse("");
        try {
            Template.check(all, experiment);
            return Template.fill(all, experiment, report);
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }

    private List<Exhibit> exhibits() {
        return exhibits(workspace);
    }

    private static List<Exhibit> exhibits(Workspace workspace) {
        return workspace
                .result()
                .map(result -> Differences.added(result.report().exhibits()))
                .orElse(List.of());
    }

    private String chartTitle(String id) {
        return id.isEmpty() ? "None" : title(id, workspace);
    }

    private static String title(String id, Workspace workspace) {
        return exhibits(workspace).stream()
                .filter(exhibit -> exhibit.id().equals(id))
                .map(Exhibit::title)
                .findFirst()
                .orElse(id);
    }

    /** What a step shows, for the list of steps. */
    static String summary(Lesson.Step step, Workspace workspace) {
        return step.data()
                .map(LessonData::title)
                .orElse(
                        step.chart().isEmpty()
                                ? step.equations().isEmpty() ? "Words" : "Equations"
                                : title(step.chart(), workspace));
    }

    private static TextArea area(String id, String name, int rows) {
        TextArea area = named(new TextArea(), id, name);
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        // A lesson has no use for tabs, so Tab does what Ctrl+Tab does in a text area: it moves on.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    private static <T extends TextInputControl> T named(T field, String id, String name) {
        field.setPromptText(name);
        return Controls.named(id, name, field);
    }
}
