package macrolab.models.stabilizers;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** What makes the economy fluctuate, and what a reform does to variances, levels and welfare. */
final class EffectFigures {
    private static final Axis CHANGE = Axis.of("Change from the baseline", "%");
    private static final Axis GAIN = Axis.of("Gain", Measures.GAIN);
    private static final Axis NONE = Axis.of("", "");
    private static final String ADD_REFORM = "Add a reform to see its effects.";

    private final List<Solution> solutions;
    private final List<Drawn<Cycles>> cycles;

    EffectFigures(List<Solution> solutions) {
        this.solutions = solutions;
        cycles = CaseSolution.drawn(solutions, Solution::cycles);
    }

    Panel decomposition() {
        return DynamicFigures.panel(
                "Sources of variance",
                List.of(Indicator.GDP, Indicator.CONSUMPTION, Indicator.HOURS, Indicator.INFLATION),
                indicator -> new BarFigure(
                        "variance-sources-" + DynamicFigures.slug(indicator),
                        "Sources of the variance of " + Measures.spoken(indicator),
                        "The three shocks are independent.",
                        NONE,
                        Shock.CYCLICAL.stream().map(Shock::label).toList(),
                        Axis.of("Share of the variance", "%"),
                        cycles.stream()
                                .map(drawn -> drawn.bars(Numbers.from(
                                        Shock.CYCLICAL,
                                        shock -> 100 * drawn.value().share(indicator, shock))))
                                .toList()));
    }

    Panel volatilities() {
        Table.Builder table = Table.of(
                        "volatilities",
                        "Standard deviations",
                        "Unfiltered; percent, or points for inflation and employment.")
                .columns(Drawn.names(cycles));
        Measures.VOLATILE.forEach(indicator -> table.row(
                Table.Level.ITEM, indicator.label(), 3, Drawn.values(cycles), each -> each.volatility(indicator)));
        return Panel.of(table.build());
    }

    Panel variances() {
        return changes(
                "variance-change",
                "Effect on variances",
                "Above zero, the reform makes the cycle worse.",
                Solution::varianceChange);
    }

    Panel levels() {
        return changes("level-change", "Effect on levels", "In the steady state.", Solution::levelChange);
    }

    Panel welfare(String whyNone) {
        List<Drawn<Welfare>> reforms = CaseSolution.drawn(
                solutions, solution -> solution.welfare().filter(any -> solution.movesSteadyState()));
        if (reforms.isEmpty()) {
            return Panel.empty(
                    "Who gains",
                    solutions.stream()
                            .map(Solution::whyNoWelfare)
                            .filter(reason -> !reason.isEmpty())
                            .findFirst()
                            .map(reason -> "There is no welfare comparison, because " + reason + ".")
                            .orElse(whyNone));
        }
        List<Integer> statuses = List.of(Risk.EMPLOYED, Risk.UNEMPLOYED, Risk.NEEDY);
        List<Integer> skills =
                IntStream.range(0, reforms.get(0).value().skills()).boxed().toList();
        return new Panel(
                "Who gains",
                List.of(
                        new Panel.View(
                                "By job",
                                gains(
                                        "welfare",
                                        "Who gains, by job",
                                        reforms,
                                        statuses,
                                        Risk.STATUSES::get,
                                        Welfare::ofStatus)),
                        new Panel.View(
                                "By skill",
                                gains(
                                        "welfare-by-skill",
                                        "Who gains, by skill",
                                        reforms,
                                        skills,
                                        skill -> "Skill " + (skill + 1),
                                        Welfare::ofSkill))));
    }

    private static BarFigure gains(
            String id,
            String title,
            List<Drawn<Welfare>> reforms,
            List<Integer> groups,
            IntFunction<String> name,
            BiFunction<Welfare, Integer, Double> gain) {
        return new BarFigure(
                id,
                title,
                "With the transition; the cost of business cycles is left out.",
                NONE,
                Stream.concat(Stream.of("Patient"), groups.stream().map(name::apply))
                        .toList(),
                GAIN,
                reforms.stream()
                        .map(drawn -> drawn.bars(Numbers.tabulate(
                                groups.size() + 1,
                                k -> 100
                                        * (k == 0
                                                ? drawn.value().patient()
                                                : gain.apply(drawn.value(), groups.get(k - 1))))))
                        .toList());
    }

    private Panel changes(
            String id, String title, String note, BiFunction<Solution, Indicator, Optional<Double>> change) {
        List<BarFigure.Bars> bars = CaseSolution.drawn(
                        solutions,
                        solution -> change.apply(solution, Indicator.GDP)
                                .map(any -> Numbers.from(
                                        Measures.COMPARED,
                                        indicator -> change.apply(solution, indicator)
                                                .orElseThrow())))
                .stream()
                .map(drawn -> drawn.bars(drawn.value()))
                .toList();
        return bars.isEmpty()
                ? Panel.empty(
                        title,
                        solutions.size() == 1 ? ADD_REFORM : "It takes a baseline and a reform that are both solved.")
                : Panel.of(new BarFigure(
                        id,
                        title,
                        note,
                        NONE,
                        Measures.COMPARED.stream().map(Indicator::label).toList(),
                        CHANGE,
                        bars));
    }
}
