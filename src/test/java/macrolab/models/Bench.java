package macrolab.models;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import macrolab.Main;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Spelling;
import macrolab.experiment.Study;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Table;
import macrolab.files.Assignments;

/** Short ways to solve one model's economies, from "key=value" pairs as on the command line. */
public record Bench(Model model) {
    /** Shared, so that what one test has solved is remembered for the next. */
    public static final Catalogue CATALOGUE = Main.catalogue();

    public Map<String, Value> values(String assignments) {
        return Assignments.parse(
                Arrays.stream(assignments.split(" ", -1))
                        .filter(pair -> !pair.isEmpty())
                        .toList(),
                model::parameter);
    }

    public Settings settings(String assignments) {
        return Settings.defaults(model.parameters()).with(values(assignments));
    }

    public Experiment experiment(String baseline, String... reforms) {
        return Experiment.of(
                model,
                Scenario.in(
                        model,
                        values(baseline),
                        Arrays.stream(reforms)
                                .map(changes -> new Scenario.Reform("", values(changes)))
                                .toList()));
    }

    public Report report(String baseline, String... reforms) {
        return whole(experiment(baseline, reforms).solve(Progress.NONE));
    }

    /** With every page made, so that a fault in any shows. */
    public static Report whole(Report report) {
        assertThat(Page.tables(report.pages()))
                .isEqualTo(report.exhibits().stream()
                        .filter(Table.class::isInstance)
                        .toList());
        return report;
    }

    /** With its first page made, as the window has it. */
    public static Report shown(Report report) {
        Page.exhibits(report.pages().subList(0, 1));
        return report;
    }

    /** The last case's outcome, without the exhibits. */
    public Outcome outcome(String baseline, String... reforms) {
        Set<String> all = model.measures().stream().map(Measure::key).collect(Collectors.toSet());
        return model.outcomes(experiment(baseline, reforms), all, Progress.NONE).get(reforms.length);
    }

    public Findings study(String id, Experiment experiment, String options) {
        Study study = model.studies().stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow();
        Map<String, Value> chosen = Assignments.parse(
                Arrays.stream(options.split(" ", -1))
                        .filter(pair -> !pair.isEmpty())
                        .toList(),
                key -> Spelling.find("option", key, study.options(), Parameter::key));
        return study.run(experiment, Settings.defaults(study.options()).with(chosen), Progress.NONE, partial -> {});
    }

    /** Every gap to the paper must have a reason, and the manual must show every row as it is now. */
    public Replication replicationInTheManual() throws IOException {
        Replication replication = model.replicate(Progress.NONE);
        assertThat(replication.comparisons())
                .allMatch(row -> row.agrees() == row.reason().isEmpty());
        String manual = Files.readString(Path.of("docs/replication.md"));
        for (Exhibit exhibit : replication.findings(model).exhibits()) {
            for (Table.Row row : ((Table) exhibit).rows()) {
                assertThat(manual)
                        .contains(row.cells().stream().map(Table.Cell::shown).collect(joining(" | ", "| ", " |")));
            }
        }
        return replication;
    }
}
