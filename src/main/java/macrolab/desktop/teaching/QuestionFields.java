package macrolab.desktop.teaching;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Marking;
import org.apache.commons.lang3.math.NumberUtils;

/** The fields of a step's question: choices with the right one marked, a number with a tolerance, or neither for free text. */
final class QuestionFields {
    final TextField question = Controls.named("step-question", "Question; leave it empty for none", new TextField());
    final TextField choices = Controls.named("step-choices", "Choices, with ; between them", new TextField());
    final ComboBox<String> right = Forms.chooser("step-right", "The right choice", List.<String>of(), choice -> choice);
    final TextField number =
            Controls.named("step-number", "The right number, or a field such as {reform1.welfare}", new TextField());
    final TextField tolerance = Controls.named("step-tolerance", "How far off an answer may be", new TextField());
    final TextField unit = Controls.named("step-unit", "Unit", new TextField());

    QuestionFields() {
        question.setPromptText("None");
        choices.setPromptText("Savers; Borrowers");
        right.setPromptText("Not marked");
        right.setMaxWidth(Double.MAX_VALUE);
        number.setPromptText("Insert a number");
        tolerance.setPromptText("0.1");
        unit.setPromptText("Unit");
        Stream.of(number, tolerance, unit).forEach(field -> field.setPrefColumnCount(3));
        BooleanBinding none = question.textProperty().isEmpty();
        choices.disableProperty().bind(none.or(number.textProperty().isNotEmpty()));
        right.disableProperty().bind(choices.textProperty().isEmpty());
        number.disableProperty().bind(none.or(choices.textProperty().isNotEmpty()));
        Stream.of(tolerance, unit)
                .forEach(field ->
                        field.disableProperty().bind(number.textProperty().isEmpty()));
        choices.textProperty().subscribe(() -> {
            // Mending a word in the right choice must not unmark it.
            int marked = right.getSelectionModel().getSelectedIndex();
            int byText = options().indexOf(right.getValue());
            boolean asMany = options().size() == right.getItems().size();
            right.getItems().setAll(options());
            right.getSelectionModel().clearAndSelect(byText < 0 && asMany ? marked : byText);
        });
    }

    void show(Optional<Lesson.Prediction> asked) {
        Marking marking = asked.map(Lesson.Prediction::marking).orElse(new Marking.Free());
        Optional<Marking.Amount> amount =
                marking instanceof Marking.Amount found ? Optional.of(found) : Optional.empty();
        question.setText(asked.map(Lesson.Prediction::question).orElse(""));
        choices.setText(asked.map(found -> String.join("; ", found.choices())).orElse(""));
        right.getSelectionModel().clearAndSelect(marking instanceof Marking.Choice choice ? choice.right() : -1);
        number.setText(amount.map(Marking.Amount::value).orElse(""));
        tolerance.setText(amount.map(found -> Format.exact(found.tolerance())).orElse(""));
        unit.setText(amount.map(Marking.Amount::unit).orElse(""));
    }

    Optional<Lesson.Prediction> read(String answer) {
        return Optional.of(Format.printable(question.getText()))
                .filter(asked -> !asked.isBlank())
                .map(asked -> new Lesson.Prediction(asked, options(), answer, marking()));
    }

    private List<String> options() {
        return Stream.of(Format.printable(choices.getText()).split(";", -1))
                .map(String::strip)
                .filter(option -> !option.isEmpty())
                .toList();
    }

    /** A tolerance that is no number is kept as a negative one, which the lesson's check refuses. */
    private Marking marking() {
        int marked = right.getSelectionModel().getSelectedIndex();
        if (marked >= 0 && marked < options().size()) {
            return new Marking.Choice(marked);
        }
        return number.getText().isBlank()
                ? new Marking.Free()
                : new Marking.Amount(
                        number.getText().strip(),
                        NumberUtils.toDouble(tolerance.getText().strip().replace(',', '.'), -1),
                        Format.printable(unit.getText()).strip());
    }
}
