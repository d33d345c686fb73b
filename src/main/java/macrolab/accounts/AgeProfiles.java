package macrolab.accounts;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.accounts.sources.Download;
import macrolab.accounts.sources.WealthByGroup;
import macrolab.accounts.sources.Years;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.facts.ByAge;
import macrolab.experiment.pages.Chart;
import macrolab.files.DataFile;

/**
 * Households' balance sheets by age, beside those of a model with ages.
 *
 * @param year whose last quarter is shown; the latest, if empty
 */
public record AgeProfiles(DataFile file, OptionalInt year) implements DataTool {
    @Override
    public Set<String> measures() {
        return Arrays.stream(ByAge.values())
                .flatMap(item -> bands().map(item::key))
                .collect(Collectors.toSet());
    }

    @Override
    public List<String> command() {
        return Stream.concat(
                        Stream.of("accounts", "ages", file.word()),
                        year.stream().mapToObj(number -> "--year=" + number))
                .toList();
    }

    @Override
    public Result run(Experiment experiment, Progress progress) {
        Download download = Download.of(file);
        Map.Entry<LocalDate, Map<ByAge, Numbers>> chosen =
                Years.lastQuarter(download.ages().dollars(), year);
        String when = WealthByGroup.quarter(chosen.getKey());
        double earnings =
                experiment.baseline().settings().number(experiment.model().parameter("meanEarnings"));
        Map<String, Double> data = new LinkedHashMap<>();
        chosen.getValue()
                .forEach((item, dollars) ->
                        bands().forEach(band -> data.put(item.key(band), dollars.get(band) / earnings)));
        Beside beside = Beside.of(experiment, data, progress);
        Table.Builder table = Table.of(
                        "by-age", "Balance sheets by age in " + when, "Dollars for each household. " + ByAge.NO_EQUITY)
                .columns(List.of("Data", "Model", "Miss, %"));
        List<Panel> charts = new ArrayList<>();
        chosen.getValue().forEach((item, dollars) -> {
            Numbers model = Numbers.tabulate(
                    dollars.size(), band -> earnings * beside.outcome().value(item.key(band)));
            table.heading(item.label());
            bands().forEach(band -> table.row(
                    Table.Level.ITEM,
                    ByAge.BANDS.get(band),
                    List.of(
                            Table.number(dollars.get(band), 0),
                            Table.number(model.get(band), 0),
                            Table.number(100 * (model.get(band) / dollars.get(band) - 1), 0))));
            charts.add(Panel.of(Chart.of(
                            "by-age-" + Format.slug(item.key(0)).replace("-under40", ""), item.label() + " by age", "")
                    .axes(Axis.of("Age", ""), Chart.fromZero("For each household", "$ thousand"))
                    .bars(
                            ByAge.BANDS,
                            List.of(
                                    new BarFigure.Bars(when, Ink.of(1), inThousands(dollars)),
                                    new BarFigure.Bars("Model", Ink.BASELINE, inThousands(model))))));
        });
        Numbers worth = requireNonNull(chosen.getValue().get(ByAge.NET_WORTH));
        String summary = "In " + when + " households under 40 were worth $"
                + Format.count(1000 * Math.rint(worth.get(0) / 1000)) + " on average, and those from 55 to 69 $"
                + Format.count(1000 * Math.rint(worth.get(2) / 1000)) + ". The model's figures take mean earnings as $"
                + Format.count(earnings) + ". " + ByAge.NO_EQUITY;
        Map<String, Object> details = new TreeMap<>(beside.json());
        details.put("quarter", when);
        List<Page> pages =
                Beside.noted(download.credit(), new Page("By age", charts), Page.of("Misses", Panel.of(table.build())));
        return new Result(
                new Findings(Status.SOLVED, summary, beside.warnings(), data, pages), beside.targets(), details);
    }

    private static Stream<Integer> bands() {
        return IntStream.range(0, ByAge.BANDS.size()).boxed();
    }

    private static Numbers inThousands(Numbers dollars) {
        return Numbers.tabulate(dollars.size(), band -> dollars.get(band) / 1000);
    }
}
