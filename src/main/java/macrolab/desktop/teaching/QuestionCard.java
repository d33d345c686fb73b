package macrolab.desktop.teaching;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.Lesson;
import macrolab.experiment.Marking;
import macrolab.experiment.Prose;

/** A prediction for the class to make, with choices that the teacher can mark. */
final class QuestionCard extends VBox {
    private final Label question = Controls.paragraph("", "show-question");
    private final VBox choices = Controls.vbox("show-choices");
    private final ToggleGroup group = new ToggleGroup();

    private final Typesetting typesetting;
    private Marking marking = new Marking.Free();

    QuestionCard(Typesetting typesetting) {
        this.typesetting = typesetting;
        getStyleClass().add("question-card");
        Label next = Controls.label("Press the right arrow for the answer.", "card-note");
        getChildren().addAll(Controls.label("Predict", "hint"), question, choices, next);
    }

    void clear() {
        group.getToggles().clear();
        choices.getChildren().clear();
    }

    /** @param filled puts the numbers into a text */
    void show(Lesson.Prediction prediction, Function<String, Prose> filled) {
        marking = prediction.marking();
        typesetting.show(question, filled.apply(prediction.question()));
        for (int i = 0; i < prediction.choices().size(); i++) {
            if (i == choices.getChildren().size()) {
                ToggleButton button = new ToggleButton();
                button.setToggleGroup(group);
                button.setMnemonicParsing(false);
                button.setWrapText(true);
                button.setMaxWidth(Double.MAX_VALUE);
                choices.getChildren().add(button);
            }
            typesetting.show(
                    (ToggleButton) choices.getChildren().get(i),
                    filled.apply(prediction.choices().get(i)));
        }
    }

    /** Empty if nothing was chosen. */
    Optional<String> verdict() {
        if (!(group.getSelectedToggle() instanceof ToggleButton chosen)) {
            return Optional.empty();
        }
        String mark = marking instanceof Marking.Choice choice
                ? choice.right() == choices.getChildren().indexOf(chosen) ? ". Right." : ". Wrong."
                : "";
        return Optional.of("You predicted: " + chosen.getText() + mark);
    }
}
