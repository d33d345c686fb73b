package macrolab.exports;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Table;
import macrolab.files.CsvTable;
import macrolab.files.SafeFile;
import org.apiguardian.api.API;

/** The solution itself, as one long CSV table. */
@API(status = API.Status.INTERNAL)
public final class SolutionFile {
    private SolutionFile() {}

    /** Returns a sentence that says what was written. */
    public static String write(Experiment experiment, Path file, Progress progress) {
        Table states = experiment
                .model()
                .arrays(experiment, progress)
                .orElseThrow(
                        () -> new BadInputException(
                                "This model has no distribution of households to write out; its charts' numbers can be exported."));
        if (states.rows().isEmpty()) {
            throw new BadInputException("No case is solved, so there is no solution to write.");
        }
        SafeFile.write(file, CsvTable.of(states).getBytes(StandardCharsets.UTF_8));
        return "Wrote " + Format.count(states.rows().size()) + " rows to " + file + ".";
    }
}
