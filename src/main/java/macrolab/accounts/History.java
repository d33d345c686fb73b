package macrolab.accounts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.accounts.sources.Answers;
import macrolab.accounts.sources.PricesAndRates;
import macrolab.accounts.sources.Years;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Chart;
import macrolab.files.DataFile;

/**
 * Some years of a country's inflation and bill rate, as the paths of a policy.
 *
 * @param years such as "1979-1986"; if empty, all
 * @param lasting whether policy then stays at the means of the years that followed, instead of going back
 * @param answers to what the files leave open
 */
public record History(DataFile prices, DataFile rate, String years, boolean lasting, Answers answers)
        implements DataTool {
    /** The id of the chart on which years are chosen. */
    public static final String CHART = "inflation-and-bill-rate";

    private static final int YEAR_LIMIT = 100;
    /** A long run is the mean of this many years. */
    private static final int SETTLED = 5;
    /** In years. Without a fund, the rush into houses when real rates fall leaves the government nothing to spend. */
    private static final int SMOOTHING = 20;

    public History(DataFile prices, DataFile rate, String years, boolean lasting) {
        this(prices, rate, years, lasting, Answers.NONE);
    }

    @Override
    public Set<String> measures() {
        return Set.of();
    }

    @Override
    public Experiment counterpart(Catalogue catalogue, Optional<Experiment> atHand) {
        Stream<Model> models = Stream.concat(atHand.map(Experiment::model).stream(), catalogue.models().stream());
        return Beside.baseline(
                models.filter(model ->
                                has(model, "billRatePath") && model.text().isEmpty())
                        .findFirst()
                        .orElseThrow(),
                atHand);
    }

    private static boolean has(Model model, String key) {
        return model.parameters().stream().anyMatch(parameter -> parameter.key().equals(key));
    }

    @Override
    public List<String> command() {
        Stream<String> words = Stream.of(
                "accounts",
                "history",
                years.isBlank() ? "" : "--years=" + years.strip(),
                prices.packed() ? "" : "--prices=" + prices.word(),
                rate.packed() ? "" : "--rate=" + rate.word(),
                lasting ? "--lasting" : "");
        return Stream.concat(words.filter(word -> !word.isEmpty()), answers.words())
                .toList();
    }

    @Override
    public Result run(Experiment experiment, Progress progress) {
        Episode episode = episode();
        List<Integer> chosen = episode.years();
        PricesAndRates data = episode.data();
        Table.Builder table = Table.of("history", "Year by year", "Percent a year.")
                .corner("Year")
                .columns(List.of("Inflation", "Bill rate", "Real rate"));
        List<ToDoubleFunction<Integer>> columns = List.of(
                episode::inflation, episode::billRate, year -> episode.billRate(year) - episode.inflation(year));
        chosen.forEach(year ->
                table.row(Table.Level.ITEM, String.valueOf(year), 2, columns, column -> column.applyAsDouble(year)));
        Map<String, Object> details = new LinkedHashMap<>(new TreeMap<>(Map.of(
                "note",
                data.note(),
                "years",
                chosen,
                "inflation",
                chosen.stream().map(episode::inflation).toList(),
                "billRate",
                chosen.stream().map(episode::billRate).toList())));
        Map<String, Double> values = new TreeMap<>(Map.of(
                "meanInflation", mean(chosen, episode::inflation), "meanBillRate", mean(chosen, episode::billRate)));
        String summary = "Over " + Years.name(chosen) + ", " + episode.told(chosen) + ". A replay starts from "
                + Years.name(episode.before()) + ", when " + episode.told(episode.before()) + "."
                + (prices.packed() && rate.packed() ? "" : " " + data.note());
        List<Page> pages = Beside.noted(
                data.note(), Page.of("History", Panel.of(chart(episode))), Page.of("Years", Panel.of(table.build())));
        return new Result(
                new Findings(Status.SOLVED, summary, data.notices(chosen), values, pages), List.of(), details);
    }

    /** The experiment's baseline, moved to the years before, and one reform that follows the years. */
    public Experiment replay(Experiment experiment) {
        Episode episode = episode();
        episode.requireWithin(experiment.model(), lasting);
        Map<String, Value> baseline = episode.longRun(episode.before());
        baseline.put("firstYear", Value.of(episode.years().get(0)));
        boolean floating = !has(experiment.model(), "fixedRateShare");
        if (floating) {
            baseline.put("saving", Value.of("continuous"));
            baseline.put("spendingSmoothing", Value.of(SMOOTHING));
        }
        Map<String, Value> changes = lasting ? episode.longRun(episode.after()) : new LinkedHashMap<>();
        if (lasting && !floating) {
            // The later years' bill rate is given, and must not answer their inflation again.
            changes.put("billRateResponse", Value.of(0));
        }
        changes.put("inflationPath", episode.path(episode::inflation));
        changes.put("billRatePath", episode.path(episode::billRate));
        String name = Years.name(episode.years());
        String description = "Inflation and the bill rate of " + name + ", from the means of "
                + Years.name(episode.before()) + (lasting ? " to those of " + Years.name(episode.after()) : " and back")
                + ". The path is foreseen"
                + (floating ? ", and all loans are at floating rates." : " from its first day.");
        Scenario scenario = new Scenario(
                experiment.model().id(),
                "Replaying " + name,
                "Who gained and who lost?",
                description,
                experiment.scenario().overriding(baseline).baseline(),
                List.of(new Scenario.Reform("Replaying " + name, changes)));
        return Experiment.of(experiment.model(), scenario);
    }

    private Episode episode() {
        PricesAndRates data = PricesAndRates.read(prices, rate, answers);
        List<Integer> all = data.years();
        int last = all.get(all.size() - 1);
        // By default, as far back as the years run unbroken.
        int first = IntStream.iterate(last, year -> year > last - YEAR_LIMIT && all.contains(year), year -> year - 1)
                .min()
                .orElseThrow();
        return new Episode(data, Years.span(years.isBlank() ? first + "-" + last : years, all, YEAR_LIMIT));
    }

    private static LineFigure chart(Episode episode) {
        List<Integer> all = episode.data().years();
        int first = all.get(0);
        Numbers dates = Numbers.tabulate(all.get(all.size() - 1) - first + 1, i -> first + i);
        Numbers inflation = Numbers.tabulate(dates.size(), i -> episode.inflation(first + i));
        Numbers billRate = Numbers.tabulate(dates.size(), i -> episode.billRate(first + i));
        List<Integer> chosen = episode.years();
        return Chart.of(CHART, "Inflation and the bill rate", "")
                .axes(Chart.whole("Year", ""), Axis.of("Rate", "% a year"))
                .lines(List.of(
                        LineFigure.Line.of("Inflation", Ink.of(2), dates, inflation),
                        LineFigure.Line.of("Bill rate", Ink.of(1), dates, billRate)))
                .withShading(List.of(new LineFigure.Span(
                        Years.name(chosen), chosen.get(0) - 0.5, chosen.get(chosen.size() - 1) + 0.5)));
    }

    private static double mean(List<Integer> years, ToDoubleFunction<Integer> value) {
        return years.stream().mapToDouble(value).average().orElseThrow();
    }

    private static double rounded(double percent) {
        return Math.round(100 * percent) / 100.0;
    }

    private record Episode(PricesAndRates data, List<Integer> years) {
        double inflation(int year) {
            return data.inflation().getOrDefault(year, Double.NaN);
        }

        double billRate(int year) {
            return data.billRate().getOrDefault(year, Double.NaN);
        }

        List<Integer> before() {
            return beside(years.get(0), -1);
        }

        List<Integer> after() {
            return beside(years.get(years.size() - 1), 1);
        }

        /** One sentence for the first year that the model cannot take, where validation would list every entry by its place. */
        void requireWithin(Model model, boolean lasting) {
            List<Integer> used = Stream.of(years, before(), lasting ? after() : List.<Integer>of())
                    .flatMap(List::stream)
                    .toList();
            for (int year : used) {
                for (Parameter parameter : List.of(model.parameter("inflation"), model.parameter("billRate"))) {
                    boolean prices = parameter.key().equals("inflation");
                    ToDoubleFunction<Integer> rate = prices ? this::inflation : this::billRate;
                    List<Integer> span =
                            years.contains(year) ? List.of(year) : before().contains(year) ? before() : after();
                    double level = rounded(mean(span, rate));
                    if (!parameter.range().contains(level)) {
                        throw new BadInputException("In " + Years.name(span) + " " + parameter.phrase() + " was "
                                + Format.typeset(Format.fixed(level, 1)) + "%, and a replay takes only "
                                + Format.typeset(Format.exact(parameter.range().low())) + "% to "
                                + Format.exact(parameter.range().high()) + "%; choose other years.");
                    }
                }
            }
        }

        Map<String, Value> longRun(List<Integer> span) {
            Map<String, Value> policy = new LinkedHashMap<>();
            policy.put("inflation", Value.of(rounded(mean(span, this::inflation))));
            policy.put("billRate", Value.of(rounded(mean(span, this::billRate))));
            return policy;
        }

        Value path(ToDoubleFunction<Integer> rate) {
            return Value.list(years.stream()
                    .map(year -> rounded(rate.applyAsDouble(year)))
                    .toList());
        }

        String told(List<Integer> span) {
            return "inflation averaged " + Format.fixed(mean(span, this::inflation), 1) + "% and the bill rate "
                    + Format.fixed(mean(span, this::billRate), 1) + "%";
        }

        /** Where the data go no further, the year at the edge stands for them. */
        private List<Integer> beside(int edge, int direction) {
            List<Integer> near = data.years().stream()
                    .filter(year -> direction * (year - edge) > 0 && Math.abs(year - edge) <= SETTLED)
                    .toList();
            return near.isEmpty() ? List.of(edge) : near;
        }
    }

    /** Such as "2021-2023"; empty unless the scenario is a replay. */
    public static String yearsReplayedBy(Scenario scenario) {
        int first = scenario.baseline().get("firstYear") instanceof Value.Scalar year ? (int) year.number() : 0;
        int years = scenario.reforms().stream()
                .limit(1)
                .map(reform -> reform.changes().getOrDefault("inflationPath", Value.list()))
                .mapToInt(path -> path.items().size())
                .sum();
        return first == 0 || years == 0 ? "" : first + "-" + (first + years - 1);
    }
}
