package macrolab.models.health.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Comparison;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.NamedStudy;
import macrolab.experiment.parameters.Heading;

/** Solves the thesis's reforms under other readings of it, and counts the figures that each moves. */
public final class ReadingsStudy extends NamedStudy {
    private static final String ALL = "all";
    private static final Parameter READING = Heading.ofStudy("Reading")
            .choice(
                    "reading",
                    "Reading",
                    "refit",
                    Stream.concat(
                                    Readings.ALL.stream().flatMap(each -> Stream.of(each.id(), each.label())),
                                    Stream.of(ALL, "All, in about ten minutes"))
                            .toArray(String[]::new))
            .meaning("One reading, with every figure beside the thesis's, or the counts of all.");
    private static final List<String> COLUMNS = List.of("Counted", "Moved", "Won", "Lost", "Unsolved", "Reproduced");

    public ReadingsStudy() {
        super(
                "readings",
                "Other readings",
                "Solves the thesis's 21 reforms under another reading of it, and counts the figures that then reproduce.",
                READING);
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Model model = experiment.model();
        String wanted = options.word(READING);
        List<Readings.Reading> readings = Readings.ALL.stream()
                .filter(each -> wanted.equals(ALL) || wanted.equals(each.id()))
                .toList();
        progress.stage("Solving the usual reading", 0);
        PaperFigures.Scores usual = PaperFigures.scores(model, Map.of(), Reforms.CREDIT, progress.silent());
        Table.Builder table = Table.of(
                        "readings",
                        "Figures that each reading moves",
                        "Against the default economy, whatever the scenario. A figure moves if its change from the benchmark differs by over 0.15. Won and lost count those that start or cease to reproduce.")
                .columns(COLUMNS);
        table.row(Table.Level.TOTAL, "The usual reading", 0, counts(usual, usual, false), Long::doubleValue);
        Map<String, Double> values = new LinkedHashMap<>(Map.of("usual.reproduced", (double) usual.reproduced()));
        List<Page> pages = new ArrayList<>();
        String summary = "";
        for (Readings.Reading reading : readings) {
            progress.stage(reading.label(), (readings.indexOf(reading) + 1.0) / (readings.size() + 1));
            PaperFigures.Scores scores =
                    PaperFigures.scores(model, reading.changes(), reading.credit(), progress.silent());
            List<Long> counts = counts(usual, scores, reading.fitted());
            table.row(Table.Level.ITEM, reading.label(), 0, counts, Long::doubleValue);
            IntStream.range(0, counts.size())
                    .forEach(k -> values.put(
                            reading.id() + "." + COLUMNS.get(k).toLowerCase(Locale.ROOT),
                            counts.get(k).doubleValue()));
            summary = reading.label() + ": " + counts.get(5) + " of " + counts.get(0) + " figures reproduce, against "
                    + (counts.get(5) - counts.get(2) + counts.get(3)) + " under the usual reading.";
            if (readings.size() == 1) {
                List<Comparison> rows =
                        scores.figures().stream().map(PaperFigures.Judged::row).toList();
                pages.addAll(new Replication(rows, Map.of()).findings(model).pages());
            }
            partial.accept(new Findings(
                    Status.SOLVED, summary, List.of(), values, List.of(Page.of("Counts", Panel.of(table.build())))));
        }
        pages.add(0, Page.of("Counts", Panel.of(table.build())));
        String overall =
                usual.reproduced() + " of " + usual.figures().size() + " figures reproduce under the usual reading.";
        return new Findings(Status.SOLVED, readings.size() > 1 ? overall : summary, List.of(), values, pages);
    }

    private static List<Long> counts(PaperFigures.Scores usual, PaperFigures.Scores other, boolean fitted) {
        Stream<BiPredicate<PaperFigures.Judged, PaperFigures.Judged>> tests = Stream.of(
                (before, after) -> true,
                (before, after) -> Math.abs(after.change() - before.change()) > PaperFigures.SLIGHT,
                (before, after) -> after.reproduced() && !before.reproduced(),
                (before, after) -> before.reproduced() && !after.reproduced(),
                (before, after) -> Double.isNaN(after.change()),
                (before, after) -> after.reproduced());
        return tests.map(test -> IntStream.range(0, usual.figures().size())
                        .filter(k ->
                                !(fitted && usual.figures().get(k).row().label().startsWith("D-1: Insured")))
                        .filter(k -> test.test(
                                usual.figures().get(k), other.figures().get(k)))
                        .count())
                .toList();
    }
}
