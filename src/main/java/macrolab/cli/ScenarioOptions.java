package macrolab.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Version;
import macrolab.files.Assignments;
import macrolab.files.Document;
import macrolab.files.Imported;
import macrolab.files.Presets;
import macrolab.files.ScenarioFile;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a scenario and change its baseline. */
final class ScenarioOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE-OR-PRESET",
            description = "A scenario file, an export folder, or the name of a preset.")
    String source = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Changes the baseline. VALUE is a number, a word, a JSON array or @table.csv; @table.csv alone sets several parameters.")
    List<String> assignments = new ArrayList<>();

    /**
     * A scenario that is ready to solve.
     *
     * @param notices what the user should know about how it was read
     */
    record Loaded(Experiment experiment, Document document, List<String> notices) {}

    /** Every file that the scenario may be read from. */
    Stream<String> sources() {
        Stream<String> tables = assignments.stream()
                .filter(text -> text.contains("@"))
                .map(text -> StringUtils.substringAfter(text, "@"));
        return Stream.concat(tables, Stream.of(source, source + "/scenario.json", source + "/exported-scenario.json"));
    }

    Loaded load(Terminal terminal) {
        return load(Presets.fileOrPreset(source), terminal);
    }

    Loaded load(Document document, Terminal terminal) {
        List<String> notices = new ArrayList<>(ScenarioFile.notices(Path.of(source)));
        Model model = terminal.catalogue().modelOf(document.scenario());
        model.textFault().ifPresent(fault -> {
            throw new BadInputException(fault.message()
                            + notices.stream().map(notice -> " " + notice).collect(joining()))
                    .in(source);
        });
        Imported changes = Assignments.read(assignments, model);
        Experiment experiment = Experiment.of(model, document.scenario().overriding(changes.values()));

        notices.addAll(changes.notices());
        document.origin()
                .filter(origin -> !origin.program().equals(Version.current()))
                .ifPresent(origin -> notices.add("This was exported by Macrolab " + origin.program()
                        + " and is now solved by " + Version.current() + "."));
        notices.forEach(notice -> terminal.tell("Notice. " + notice));
        return new Loaded(experiment, document, notices);
    }
}
