package macrolab.models.bewley.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import macrolab.experiment.Format;
import macrolab.experiment.Once;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.pages.Meanwhile;
import macrolab.models.bewley.economy.Exchange;
import macrolab.models.bewley.solver.households.Plan;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;
import macrolab.numerics.sequence.AssetGrid;
import macrolab.numerics.sequence.HouseholdDate;

/**
 * What a reform does, date by date. It keeps the totals of every date, and the distribution of wealth at each.
 *
 * @param grid the one that the path was solved on
 * @param value the lecture's V1: lifetime utility on hearing of the reform, for each household of the origin
 * @param error the largest excess supply at any date, as a share of output
 * @param fifths it follows the households once more, and so waits until it is wanted
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Transition(
        TransitionProblem problem,
        Map<Series, Numbers> series,
        List<WealthAxis.Holdings> wealth,
        AssetGrid grid,
        double[][] value,
        double error,
        List<String> warnings,
        Supplier<Fifths> fifths) {
    static Transition of(PathSearch.Found found, Monitor monitor) {
        TransitionProblem problem = found.equations().problem();
        List<PathEquations.Date> dates = found.dates();
        List<Plan> plans = dates.stream().map(date -> date.population().plan()).toList();
        Supplier<double[][]> value = Meanwhile.start(
                () -> HouseholdDate.value(plans, problem.destination().value(), monitor));
        Map<Series, Numbers> series = new EnumMap<>(Series.class);
        for (Series kind : problem.series()) {
            monitor.checkpoint();
            series.put(kind, found.path(kind));
        }
        List<WealthAxis.Holdings> wealth =
                dates.stream().map(date -> date.population().holdings()).toList();
        AssetGrid grid = dates.get(dates.size() - 1).population().grid();

        List<String> warnings = new ArrayList<>();
        if (!found.arrived()) {
            warnings.add("The horizon of " + Format.count(dates.size())
                    + " periods is too short, and cannot be made longer: "
                    + (problem.timing().end() > dates.size()
                            ? "the reform has not run its course"
                            : (problem.reformed().market() instanceof Exchange ? "the bond price" : "wealth")
                                    + " ends " + Format.significant(100 * found.left(), 1)
                                    + "% from its long-run value")
                    + ". The end of the path, and welfare, are approximate.");
        }
        if (found.atTop() > 10 * Population.NOBODY) {
            warnings.add("The asset grid binds during the transition: " + Format.share(found.atTop())
                    + " of households would save beyond its top. Raise the grid top (assetMax).");
        }
        PathEquations again = found.equations().afresh();
        double[] paths = found.result().paths();
        return new Transition(
                problem,
                series,
                wealth,
                grid,
                value.get(),
                found.result().error(),
                warnings,
                new Once<>(() -> Fifths.of(again.afresh(), paths)));
    }

    public int horizon() {
        return wealth.size();
    }

    public Numbers path(Series kind) {
        return requireNonNull(series.get(kind));
    }

    /** Beyond the horizon it is that of the last date. */
    public WealthAxis.Holdings wealth(int t) {
        return wealth.get(Math.min(t, wealth.size() - 1));
    }
}
