package macrolab.desktop.teaching;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.Lesson;

/** A prediction for the class to make, with choices that the teacher can mark. */
final class QuestionCard extends VBox {
    private final Label question = Controls.paragraph("", "show-question");
    private final VBox choices = Controls.vbox("show-choices");
    private final ToggleGroup group = new ToggleGroup();

    QuestionCard() {
        getStyleClass().add("question-card");
        Label next = Controls.label("Press the right arrow for the answer.", "card-note");
        getChildren().addAll(Controls.label("Predict", "hint"), question, choices, next);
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
