package macrolab.models.equations.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.MainReason;
import macrolab.experiment.pages.Verdict;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.models.equations.households.Incidence;
import macrolab.models.equations.households.Population;
import macrolab.models.equations.solver.Cycles;
import macrolab.models.equations.solver.Economy;
import macrolab.models.equations.solver.Solution;

/** The values, series and sentences that a file gains from its households. */
final class HouseholdResults {
    private static final String THROUGH = "households.through.";
    private static final Gauges<Population> OF_STEADY_STATE = new Gauges<>();

    static {
        OF_STEADY_STATE
                .ofAll()
                .level("households.mpc", "Mean MPC", "%", 1, population -> 100 * population.mean(population::mpc))
                .level(
                        "households.atLimit",
                        "Households at the borrowing limit",
                        "%",
                        1,
                        population -> 100 * population.byWealth()[0])
                .level(
                        "households.gini",
                        "Gini of wealth",
                        "",
                        3,
                        population -> population.wealth().mean() > 1e-9
                                ? population.wealth().gini()
                                : Double.NaN);
    }

    private static final Measure WELFARE = Measure.comparison("households.welfare", "Mean gain", "% of consumption", 4);
    private static final Measure GAINING = Measure.comparison("households.gaining", "Households who gain", "%", 1);

    private HouseholdResults() {}

    static Stream<Measure> measures(ModelFile file) {
        return file.households().stream()
                .flatMap(any -> Stream.concat(OF_STEADY_STATE.measures().stream(), Stream.of(WELFARE, GAINING)));
    }

    static Map<String, Double> values(Solution solution) {
        Map<String, Double> values = new LinkedHashMap<>();
        solution.economy()
                .population()
                .ifPresent(population -> values.putAll(OF_STEADY_STATE.values(population, any -> true)));
        solution.incidence().filter(Incidence::hasGains).ifPresent(incidence -> {
            values.put(WELFARE.key(), 100 * incidence.meanGain());
            values.put(GAINING.key(), 100 * incidence.shareGaining());
        });
        return values;
    }

    /** "SHOCK.through.INPUT" is the part of the response of SUM(c) that one input brings about, in levels. */
    static Map<String, Numbers> series(ModelFile file, Solution solution) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        Economy economy = solution.economy();
        for (int shock : economy.cycles().map(Cycles::shocks).orElse(List.of())) {
            Episode.ofShock(file, economy, shock).ifPresent(episode -> {
                double usual = economy.population().orElseThrow().consumption();
                int periods = economy.cycles().orElseThrow().response(shock, 0).length;
                episode.consumption()
                        .get()
                        .forEach((input, part) -> series.put(
                                file.shocks().get(shock).name() + ".through." + input,
                                Numbers.tabulate(periods, t -> t < part.length ? usual * part[t] : 0)));
            });
        }
        return series;
    }

    /** "households.through.INPUT" is the part of a reform's change in consumption, as a share, that one input brings about. */
    static Map<String, Numbers> alongThePath(ModelFile file, Solution solution, Solution baseline) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        Episode.ofPath(file, solution, baseline)
                .filter(any ->
                        solution.isReform() && solution.economy().sequence().isPresent())
                .ifPresent(episode -> episode.consumption()
                        .get()
                        .forEach((input, part) -> series.put(THROUGH + input, Numbers.of(part))));
        series.remove(THROUGH + Episode.REST);
        return series;
    }

    /** The input that moves households' consumption furthest along a reform's path. */
    static String reason(ModelFile file, Outcome reform) {
        ToDoubleFunction<Symbol> peak =
                input -> reform.series().getOrDefault(THROUGH + input.name(), Numbers.of()).stream()
                        .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
        return file.symbols()
                .max(Comparator.comparingDouble(input -> Math.abs(peak.applyAsDouble(input))))
                .filter(input -> Math.abs(peak.applyAsDouble(input)) > 1e-7)
                .map(input -> MainReason.LEAD + Display.phrase(input) + ", which alone "
                        + (peak.applyAsDouble(input) > 0 ? "raises" : "lowers")
                        + " households' consumption by as much as "
                        + Format.significant(100 * Math.abs(peak.applyAsDouble(input)), 2) + "%.")
                .orElse("");
    }

    static String ofPopulation(Population population, String period) {
        return "Households spend " + Format.share(population.mean(population::mpc)) + " of a windfall within a "
                + period + ", on average.";
    }

    /** The input that does most to consumption on impact; empty unless consumption moves. */
    static String mainChannel(ModelFile file, Episode episode) {
        Map<String, double[]> parts = episode.consumption().get();
        double total = parts.values().stream().mapToDouble(part -> part[0]).sum();
        return parts.entrySet().stream()
                .filter(any -> Math.abs(total) > 1e-7 && parts.size() > 1)
                .max(Comparator.comparingDouble(part -> part.getValue()[0] / total))
                .flatMap(main -> file.symbols()
                        .filter(symbol -> symbol.name().equals(main.getKey()))
                        .findFirst()
                        .map(symbol -> " Consumption first " + (total > 0 ? "rises" : "falls") + " by "
                                + Format.significant(100 * Math.abs(total), 2) + "%; the change in "
                                + Display.phrase(symbol) + " alone would move it by "
                                + Format.significant(100 * Math.abs(main.getValue()[0]), 2) + "%."))
                .orElse("");
    }

    static String whoGains(Incidence incidence) {
        if (!incidence.hasGains()) {
            return "";
        }
        Function<Double, String> fares =
                gain -> (gain >= 0 ? "gains " : "loses ") + Format.significant(100 * Math.abs(gain), 2) + "%";
        double poorest = incidence.gainOfFifth(0);
        double richest = incidence.gainOfFifth(4);
        return Math.max(Math.abs(poorest), Math.abs(richest)) < 1e-8
                ? ""
                : " The poorest fifth " + fares.apply(poorest) + " of lifetime consumption and the richest "
                        + fares.apply(richest) + Verdict.gainers(incidence.shareGaining());
    }
}
