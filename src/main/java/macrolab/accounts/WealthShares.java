package macrolab.accounts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import macrolab.accounts.sources.Download;
import macrolab.accounts.sources.WealthByGroup;
import macrolab.accounts.sources.Years;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Chart;
import macrolab.files.DataFile;

/**
 * Who holds the wealth, from the Distributional Financial Accounts.
 *
 * @param year whose last quarter is shown; the latest, if empty
 */
public record WealthShares(DataFile file, OptionalInt year) implements DataTool {
    @Override
    public Set<String> measures() {
        return Set.of();
    }

    @Override
    public List<String> command() {
        return Stream.concat(
                        Stream.of("accounts", "wealth", file.word()),
                        year.stream().mapToObj(number -> "--year=" + number))
                .toList();
    }

    @Override
    public Result run(Experiment experiment, Progress progress) {
        Download download = Download.of(file);
        WealthByGroup wealth = download.wealth();
        List<LocalDate> dates = List.copyOf(wealth.shares().keySet());
        Map.Entry<LocalDate, List<Double>> chosen = Years.lastQuarter(wealth.shares(), year);
        String when = WealthByGroup.quarter(chosen.getKey());
        List<Double> shares = chosen.getValue();

        Table.Builder table = Table.of("wealth-shares", "Shares of net worth in " + when, "Percent.")
                .columns(List.of("Share"));
        Map<String, Double> values = new LinkedHashMap<>();
        List<LineFigure.Line> lines = new ArrayList<>();
        for (WealthByGroup.Group group : wealth.groups()) {
            int k = wealth.groups().indexOf(group);
            table.row(Table.Level.ITEM, group.label(), List.of(Table.number(shares.get(k), 1)));
            values.put(group.category(), shares.get(k));
            lines.add(LineFigure.Line.of(
                    group.label(),
                    Ink.of(k + 1),
                    Numbers.from(dates, date -> date.getYear() + (date.getMonthValue() - 1) / 12.0),
                    Numbers.from(List.copyOf(wealth.shares().values()), all -> all.get(k))));
        }
        LineFigure overTime = Chart.of("wealth-shares-over-time", "Who holds the wealth", "")
                .axes(Chart.whole("Year", ""), Chart.fromZero("Net worth", "% of total"))
                .lines(lines);
        double topTenth = 100 - shares.get(0) - shares.get(1);
        String summary = "In " + when + " the richest tenth of households held " + Format.fixed(topTenth, 1)
                + "% of net worth, and the poorer half " + Format.fixed(shares.get(0), 1) + "%.";
        List<Page> pages = Beside.noted(
                download.credit(),
                Page.of("Over time", Panel.of(overTime)),
                Page.of("Shares", Panel.of(table.build())));
        return new Result(
                new Findings(Status.SOLVED, summary, List.of(), values, pages), List.of(), Map.of("quarter", when));
    }
}
