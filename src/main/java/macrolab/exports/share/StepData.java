package macrolab.exports.share;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import macrolab.charts.InlineFormula;
import macrolab.charts.Palette;
import macrolab.experiment.Lesson;
import macrolab.experiment.Marking;
import macrolab.experiment.Prose;

/** A lesson's words and question as the plain maps that the page's script shows. */
final class StepData {
    private StepData() {}

    static Map<String, Object> of(SolvedStep solved, Copy copy) {
        Map<String, Object> step = new TreeMap<>(Map.of(
                "text", pieces(solved.text(copy)),
                "equations",
                        solved.equations().stream()
                                .map(tex -> typeset(tex, true))
                                .toList()));
        solved.step().prediction().ifPresent(asked -> {
            step.put("question", pieces(solved.filled(asked.question())));
            step.put(
                    "choices",
                    asked.choices().stream()
                            .map(choice -> pieces(solved.filled(choice)))
                            .toList());
            if (asked.marking() instanceof Marking.Amount amount) {
                step.put("unit", amount.unit());
            }
            if (copy != Copy.STUDENT) {
                step.put("key", key(solved, asked));
            }
        });
        return step;
    }

    private static Map<String, Object> key(SolvedStep solved, Lesson.Prediction asked) {
        Map<String, Object> key = new TreeMap<>(Map.of("why", pieces(solved.filled(asked.answer()))));
        solved.rightAnswer().ifPresent(right -> key.put("right", pieces(right)));
        if (asked.marking() instanceof Marking.Choice choice) {
            key.put("choice", choice.right());
        } else if (asked.marking() instanceof Marking.Amount amount) {
            key.put(
                    "number",
                    amount.solved(solved.experiment(), solved.report().orElseThrow())
                            .orElseThrow());
            key.put("tolerance", amount.tolerance());
        }
        return key;
    }

    private static List<Object> pieces(Prose prose) {
        return prose.pieces().stream()
                .map(piece -> piece.tex() ? typeset(piece.text(), false) : piece.text())
                .toList();
    }

    /** A picture, or the TeX as it was typed if it cannot be set. */
    private static Object typeset(String tex, boolean displayed) {
        return InlineFormula.of(tex, displayed)
                .<Object>map(set -> new TreeMap<>(Map.of(
                        "tex",
                        tex,
                        "png",
                        Base64.getEncoder().encodeToString(set.png(Palette.LIGHT)),
                        "width",
                        set.width(),
                        "depth",
                        set.depth())))
                .orElse("$" + tex + "$");
    }
}
