package macrolab.models.bewley.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.households.AssetGrid;
import macrolab.models.bewley.solver.households.Plan;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;
import macrolab.numerics.sequence.HouseholdDate;

/** What a reform does, date by date. It keeps the totals of every date, and the distribution of wealth at each. */
public final class Transition {
    private final TransitionProblem problem;
    private final Map<Series, Numbers> series = new EnumMap<>(Series.class);
    private final List<WealthAxis.Holdings> wealth;
    private final AssetGrid grid;
    private final double[][] value;
    private final double error;
    private final List<String> warnings = new ArrayList<>();

    Transition(PathSearch.Found found, Monitor monitor) {
        problem = found.equations().problem();
        error = found.result().error();
        List<PathEquations.Date> dates = found.dates();
        for (Series kind : Series.of(problem.reformed().market())) {
            monitor.checkpoint();
            series.put(kind, Numbers.from(dates, date -> kind.of(date.accounts(), date.population())));
        }
        wealth = dates.stream().map(date -> date.population().holdings()).toList();
        grid = dates.get(dates.size() - 1).population().grid();
        List<Plan> plans = dates.stream().map(date -> date.population().plan()).toList();
        value = HouseholdDate.value(plans, problem.destination().value(), monitor);
        if (!found.arrived()) {
            warnings.add("The horizon of " + Format.count(dates.size())
                    + " periods is too short, and cannot be made longer: "
                    + (problem.timing().end() > dates.size()
                            ? "the reform has not run its course"
                            : (problem.reformed().market() instanceof Production ? "capital" : "the bond price")
                                    + " ends " + Format.significant(100 * found.left(), 1)
                                    + "% from its long-run value")
                    + ". The end of the path, and welfare, are approximate.");
        }
        if (found.atTop() > 10 * Population.NOBODY) {
            warnings.add("The asset grid binds during the transition: " + Format.share(found.atTop())
                    + " of households would save beyond its top. Raise the grid top (assetMax).");
        }
    }

    public TransitionProblem problem() {
        return problem;
    }

    public int horizon() {
        return wealth.size();
    }

    /** The one that the path was solved on. */
    public AssetGrid grid() {
        return grid;
    }

    public Map<Series, Numbers> series() {
        return series;
    }

    public Numbers path(Series kind) {
        return requireNonNull(series.get(kind));
    }

    /** Beyond the horizon it is that of the last date. */
    public WealthAxis.Holdings wealth(int t) {
        return wealth.get(Math.min(t, wealth.size() - 1));
    }

    /** The lecture's V1: lifetime utility on hearing of the reform, for each household of the origin. */
    double[][] value() {
        return value;
    }

    /** The largest excess supply at any date, as a share of output. */
    public double error() {
        return error;
    }

    List<String> warnings() {
        return warnings;
    }
}
