package macrolab.exports;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Version;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.files.Document;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;

/**
 * A folder of exhibits, each named by its id, with the scenario, the settings and the version that made them.
 *
 * @param command the words of the sweep, fit or study that the exhibits come from; empty for a plain run
 */
public record ExportFolder(Experiment experiment, List<String> command, List<Exhibit> exhibits) {
    /** Returns how many files were written. */
    public int write(Path folder, ExportStyle style, Progress progress) {
        List<FileFormat> formats =
                style.formats().stream().map(FileFormat::named).distinct().toList();
        SafeFile.createFolder(folder);
        Path scenario = ScenarioFile.placeInExport(folder);
        int written = 0;
        for (int i = 0; i < exhibits.size(); i++) {
            Exhibit exhibit = exhibits.get(i).remarked(experiment.model().caveat());
            progress.stage("Exporting", (double) i / exhibits.size());
            // A table has no picture, and must not be left out when only pictures are asked for.
            List<FileFormat> suitable =
                    formats.stream().filter(format -> format.suits(exhibit)).toList();
            for (FileFormat format : suitable.isEmpty() ? List.of(FileFormat.CSV) : suitable) {
                progress.checkpoint();
                SafeFile.write(folder.resolve(exhibit.id() + "." + format.ending()), format.render(exhibit, style));
                written++;
            }
        }
        Document.Origin origin = new Document.Origin(Version.current(), command);
        ScenarioFile.write(
                scenario, new Document(experiment.scenario(), style, Optional.of(origin)), experiment.model());
        if (!experiment.model().caveat().isEmpty()) {
            SafeFile.write(folder.resolve("about-the-model.txt"), about().getBytes(StandardCharsets.UTF_8));
            written++;
        }
        return written + 1;
    }

    /** Files of bare numbers have no room for the model's caveat. */
    private String about() {
        Model model = experiment.model();
        List<String> lines = new ArrayList<>(
                List.of(model.title(), model.source(), model.caveat(), "", "Where the default values come from:"));
        for (Parameter parameter : model.parameters()) {
            parameter.provenance().ifPresent(origin -> lines.add(parameter.key() + ". " + origin.sentence()));
        }
        return String.join("\n", lines) + "\n";
    }
}
