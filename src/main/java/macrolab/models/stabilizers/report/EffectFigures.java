package macrolab.models.stabilizers.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.solver.Cycles;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.Welfare;

/** What makes the economy fluctuate, and what a reform does to variances, levels and welfare. */
final class EffectFigures {
    private final List<Solution> solutions;
    private final Cases<Cycles> cycles;

    EffectFigures(List<Solution> solutions) {
        this.solutions = solutions;
        cycles = Cases.of(solutions, Solution::cycles);
    }

    Panel decomposition() {
        return DynamicFigures.panel("Sources of variance", DynamicFigures.CYCLICAL, of -> {
            String title = "Sources of the variance of " + Measures.spoken(of);
            return Chart.of("variance-sources-" + DynamicFigures.slug(of), title, "The three shocks are independent.")
                    .y(Axis.of("Share of the variance", "%"))
                    .bars(cycles, Shock.CYCLICAL, Shock::label, (each, shock) -> 100 * each.share(of, shock));
        });
    }

    Panel volatilities() {
        Cases.Columns<Cycles> table = cycles.table(
                "volatilities", "Standard deviations", "Unfiltered; percent, or points for inflation and employment.");
        Measures.VOLATILE.forEach(indicator -> table.row(indicator.label(), 3, each -> each.volatility(indicator)));
        return table.panel();
    }

    Panel variances() {
        String note = "Above zero, the reform makes the cycle worse.";
        return changes(Chart.of("variance-change", "Effect on variances", note), Solution::varianceChange);
    }

    Panel levels() {
        return changes(Chart.of("level-change", "Effect on levels", "In the steady state."), Solution::levelChange);
    }

    Panel welfare(String whyNone) {
        Cases<Welfare> reforms = Cases.of(solutions, s -> s.welfare().filter(any -> s.movesSteadyState()));
        String why = WhoGains.withheld(solutions).orElse(whyNone);
        WhoGains<Welfare> gains = new WhoGains<>(reforms, Axis.of("Gain", Measures.GAIN), why);
        List<WhoGains.Group<Welfare>> byJob = new ArrayList<>(
                List.of(new WhoGains.Group<>("Patient", Welfare::patient, w -> w.patient() > 0 ? 1 : 0)));
        List<WhoGains.Group<Welfare>> bySkill = new ArrayList<>(byJob);
        ShockProcess.EMPLOYED_FIRST.forEach(status -> byJob.add(new WhoGains.Group<>(
                ShockProcess.STATUSES.get(status), w -> w.ofStatus(status), w -> w.gainingOfStatus(status))));
        IntStream.range(0, reforms.isEmpty() ? 0 : reforms.first().skills())
                .forEach(skill -> bySkill.add(new WhoGains.Group<>(
                        "Skill " + (skill + 1), w -> w.ofSkill(skill), w -> w.gainingOfSkill(skill))));
        String note = "With the transition; the cost of business cycles is left out.";
        BarFigure jobs = gains.bars(Chart.of("welfare", "Who gains, by job", note), byJob);
        BarFigure skills = gains.bars(Chart.of("welfare-by-skill", "Who gains, by skill", note), bySkill);
        return gains.panel("Who gains", "By job", jobs, "By skill", skills);
    }

    private Panel changes(Chart chart, BiFunction<Solution, Indicator, Optional<Double>> change) {
        Cases<Solution> reforms =
                Cases.of(solutions, s -> change.apply(s, Indicator.GDP).map(any -> s));
        String whyNone = solutions.size() == 1
                ? "Add a reform to see its effects."
                : "It takes a baseline and a reform that are both solved.";
        ToDoubleBiFunction<Solution, Indicator> height =
                (s, of) -> change.apply(s, of).orElseThrow();
        BarFigure figure = chart.y(Axis.of("Change from the baseline", "%"))
                .bars(reforms, Measures.COMPARED, Indicator::label, height);
        return reforms.panel(chart.title(), whyNone, () -> Panel.of(figure));
    }
}
