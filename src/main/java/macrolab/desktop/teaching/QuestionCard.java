package macrolab.desktop.teaching;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.Lesson;

/** A prediction for the class to make, with choices that the teacher can mark. */
final class QuestionCard {
    private final Label question = Controls.paragraph("", "show-question");
    private final VBox choices = Controls.styled(new VBox(), "show-choices");
    private final ToggleGroup group = new ToggleGroup();
    private final VBox card = Controls.styled(
            new VBox(
                    Controls.label("Predict", "hint"),
                    question,
                    choices,
                    Controls.label("Press the right arrow for the answer.", "card-note")),
            "question-card");

    Node node() {
        return card;
    }

    void clear() {
        group.getToggles().clear();
        choices.getChildren().clear();
    }

    /** @param filled puts the numbers into a text */
    void show(Lesson.Prediction prediction, UnaryOperator<String> filled) {
        question.setText(filled.apply(prediction.question()));
        for (int i = 0; i < prediction.choices().size(); i++) {
            if (i == choices.getChildren().size()) {
                ToggleButton button = new ToggleButton();
                button.setToggleGroup(group);
                button.setMnemonicParsing(false);
                button.setWrapText(true);
                button.setMaxWidth(Double.MAX_VALUE);
                choices.getChildren().add(button);
            }
            ((ToggleButton) choices.getChildren().get(i))
                    .setText(filled.apply(prediction.choices().get(i)));
        }
    }

    Optional<String> choice() {
        return group.getSelectedToggle() instanceof ToggleButton chosen
                ? Optional.of(chosen.getText())
                : Optional.empty();
    }
}
