package macrolab.experiment;

import java.util.List;
import java.util.Optional;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Table;

/**
 * Everything a solve has to show.
 *
 * @param outcomes the baseline, then the reforms
 */
public record Report(List<Outcome> outcomes, List<Page> pages) {
    public Report {
        outcomes = List.copyOf(outcomes);
        pages = List.copyOf(pages);
    }

    public Outcome baseline() {
        return outcomes.get(0);
    }

    public List<Outcome> reforms() {
        return outcomes.subList(1, outcomes.size());
    }

    public Optional<Outcome> firstFailure() {
        return outcomes.stream().filter(outcome -> !outcome.solved()).findFirst();
    }

    public Status status() {
        return firstFailure().map(Outcome::status).orElse(Status.SOLVED);
    }

    /** Every outcome's warnings, each with the name of its case. */
    public List<String> warnings() {
        return outcomes.stream()
                .flatMap(outcome -> outcome.warnings().stream().map(warning -> outcome.name() + ": " + warning))
                .toList();
    }

    public List<Exhibit> exhibits() {
        return Page.exhibits(pages);
    }

    /** The outcomes' values side by side. */
    public static Table valueTable(List<Measure> measures, List<Outcome> outcomes) {
        Table.Builder table = Table.of("results", "Long run and welfare", "")
                .columns(outcomes.stream().map(Outcome::name).toList());
        if (!outcomes.stream().allMatch(Outcome::solved)) {
            table.row(
                    Table.Level.ITEM,
                    "Status",
                    outcomes.stream()
                            .map(outcome -> Table.text(outcome.status().label()))
                            .toList());
        }
        for (Measure measure : measures) {
            if (outcomes.stream().anyMatch(outcome -> outcome.values().containsKey(measure.key()))) {
                table.row(
                        Table.Level.ITEM,
                        measure.labelWithUnit(),
                        outcomes.stream()
                                .map(outcome -> Table.number(outcome.value(measure.key()), measure.decimals()))
                                .toList());
            }
        }
        return table.build();
    }
}
