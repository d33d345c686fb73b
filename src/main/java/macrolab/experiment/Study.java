package macrolab.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A further look at an experiment that its model offers on request, such as a check of accuracy. */
public interface Study {
    /** Its name on the command line. */
    String id();

    String title();

    /** One sentence. */
    String purpose();

    /** Settings of the study itself; each is one number or one word. */
    default List<Parameter> options() {
        return List.of();
    }

    /**
     * Carries it out.
     *
     * @param options valid values for {@link #options()}
     * @param partial may be given findings as they accumulate
     */
    Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial);

    /** The command-line words that repeat it, after the scenario's name. */
    default List<String> command(Settings options) {
        List<String> words = new ArrayList<>(List.of("study", id()));
        options.values()
                .forEach((key, value) ->
                        words.add("--option=" + key + "=" + value.toString().replace("\"", "")));
        return List.copyOf(words);
    }
}
