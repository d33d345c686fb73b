package macrolab.files;

import java.util.List;
import java.util.Optional;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.ExportStyle;

/** What a scenario file holds: the experiment, and how its figures are exported. */
public record Document(Scenario scenario, ExportStyle style, Optional<Origin> origin) {
    /**
     * What made an export folder.
     *
     * @param program the version of Macrolab
     * @param command the words of a sweep, a fit or a study; empty for a plain run
     */
    public record Origin(String program, List<String> command) {
        public Origin {
            command = List.copyOf(command);
        }
    }

    public static Document of(Scenario scenario) {
        return new Document(scenario, ExportStyle.DEFAULT, Optional.empty());
    }
}
