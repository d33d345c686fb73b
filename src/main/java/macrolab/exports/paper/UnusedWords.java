package macrolab.exports.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Spelling;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Paper;
import macrolab.experiment.labels.Renaming;

/** Finds the names and sources of a paper that apply to nothing, which is usually a slip of spelling. */
public final class UnusedWords {
    private UnusedWords() {}

    /** A sentence for each. */
    public static List<String> in(Paper paper, List<Exhibit> results, Model model) {
        List<String> keys = model.parameters().stream().map(Parameter::key).toList();
        return Stream.concat(
                        paper.names().keySet().stream()
                                .filter(ours -> results.stream()
                                        .allMatch(exhibit -> Renaming.of(exhibit, Map.of(ours, ""))
                                                .equals(exhibit)))
                                .map(ours -> "Nothing is called “" + Format.brief(ours)
                                        + "”, so your name for it is not used."),
                        paper.sources().keySet().stream()
                                .filter(key -> !keys.contains(key))
                                .map(key -> "Among the sources: " + Spelling.unknown("parameter", key, keys)))
                .toList();
    }
}
