package macrolab.desktop.editor;

import javafx.scene.Node;
import javafx.scene.control.Button;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.files.TypedValue;
import macrolab.language.contents.Annotations;
import org.kordamp.ikonli.feather.Feather;

/** Changes the ends of a model file's slider. They are written into the text, so they are undone and saved with it. */
final class SliderEnds {
    private SliderEnds() {}

    /** Whether a slider's ends are the file's to set. */
    static boolean changeable(Model model, Parameter parameter) {
        return !model.text().isEmpty() && !parameter.unfolding();
    }

    static Button button(EditorModel editor, Parameter parameter) {
        Button button = Controls.iconButton(
                "Change the ends of the slider for " + parameter.phrase(), Feather.MORE_HORIZONTAL, () -> {});
        button.setOnAction(event -> ask(editor, parameter, button));
        return Controls.withId("ends-" + parameter.key(), Controls.styled(button, "slider-ends"));
    }

    private static void ask(EditorModel editor, Parameter parameter, Node owner) {
        Parameter.SliderRange now = parameter.slider().orElseThrow();
        Dialogs.askText(
                        owner,
                        "The slider's ends",
                        "The lowest and the highest value of " + parameter.phrase(),
                        Format.exact(now.low()) + " to " + Format.exact(now.high()))
                .ifPresent(typed -> Dialogs.attempt(
                        owner,
                        "The slider was not changed",
                        () -> editor.setText(
                                Annotations.withSlider(editor.now().model().text(), parameter.key(), read(typed)))));
    }

    static Annotations.Ends read(String typed) {
        String[] words = typed.strip().split("\\s+(to\\s+)?", -1);
        if (words.length != 2) {
            throw new BadInputException("Give two numbers, as in “0.5 to 3”.");
        }
        Annotations.Ends ends = new Annotations.Ends(
                TypedValue.number(words[0], "The lower end", ""), TypedValue.number(words[1], "The upper end", ""));
        if (!ends.usable()) {
            throw new BadInputException("The lower end must come first, and be below the upper one.");
        }
        return ends;
    }
}
