package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.IndependentCases;
import macrolab.experiment.Measure;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.Printed;
import macrolab.numerics.Interval;

/** Growth with a capital tax that falls as capital rises, which has many equilibria and no continuous policy function. */
public final class TaxGrowthModel extends IndependentCases<Solution> {
    private static final double EXACT = 1e-3;
    /** Beside a spiral there are infinitely many, and the count only measures the shooting. */
    private static final int MANY = 100;

    @Override
    public String id() {
        return "tax-growth";
    }

    @Override
    public String title() {
        return "Growth with a capital tax";
    }

    @Override
    public String source() {
        return "Section 3.4.3 of Feng (2009), “On the computation of heterogeneous agent models and its applications”, after Santos (2002).";
    }

    @Override
    public List<Parameter> parameters() {
        return Parameters.ALL;
    }

    @Override
    public List<Problem> check(Settings settings) {
        return Parameters.check(settings);
    }

    @Override
    protected Solution solveCase(Settings settings, Progress progress, Consumer<Solution> partial) {
        return Solution.of(settings, progress, partial);
    }

    @Override
    protected List<Gauge<Solution>> gauges() {
        Gauges<Solution> gauges = new Gauges<>();
        gauges.of(solution -> Optional.of(solution.equilibria()).filter(found -> found.length > 0))
                .level("lowestConsumption", "Lowest consumption at the start", "goods", 6, c -> c[0])
                .level("highestConsumption", "Highest consumption at the start", "goods", 6, c -> c[c.length - 1]);
        gauges.of(Solution::bounds)
                .level("lowerBound", "The set's lowest consumption there", "goods", 6, Interval::low)
                .level("upperBound", "The set's highest consumption there", "goods", 6, Interval::high);
        gauges.ofAll()
                .level("equilibria", "Equilibria found there", "", 0, s -> s.equilibria().length)
                .level("startCapital", "Starting capital", "goods", 6, Solution::start);
        gauges.of(Solution::simulation)
                .level("finalCapital", "Capital at the end of the simulation", "goods", 4, Simulation::finalCapital)
                .diagnostic("simulationError", "Largest error of the simulation", "%", 3, p -> 100 * p.largestError());
        gauges.of(s -> Optional.of(s.steadyStates())).level("steadyStateCount", "Steady states", "", 0, List::size);
        gauges.ofAll()
                .diagnostic("sweeps", "Sweeps that removed cells", "", 0, Solution::sweeps)
                .diagnostic("liveCells", "Cells left", "", 0, s -> s.outline().cells());
        gauges.of(s -> Optional.of(100 * s.continuous().largestEulerError()))
                .diagnostic(
                        "continuousError", "Largest Euler error of a continuous policy", "%", 3, percent -> percent);
        return gauges.list();
    }

    @Override
    protected Map<String, Numbers> series(Solution solution) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        series.put("steadyStates", Numbers.from(solution.steadyStates(), SteadyState::capital));
        Economy economy = solution.economy();
        solution.simulation().ifPresent(path -> {
            Numbers k = path.capital();
            Numbers c = path.consumption();
            series.put("capital", k);
            series.put("consumption", c);
            series.put("shadowValue", Numbers.tabulate(k.size(), t -> economy.shadowValue(k.get(t), c.get(t))));
        });
        return series;
    }

    @Override
    protected String summary(Solution solution) {
        if (!solution.finished()) {
            return "Sweep " + solution.sweeps() + " leaves "
                    + Format.count(solution.outline().cells()) + " cells.";
        }
        int steady = solution.steadyStates().size();
        int found = solution.equilibria().length;
        PolicyIteration continuous = solution.continuous();
        return "There " + (steady == 1 ? "is 1 steady state" : "are " + steady + " steady states")
                + ", and shooting finds "
                + (found == 1 ? "1 equilibrium" : (found > MANY ? "over " + MANY : found) + " equilibria")
                + " from a capital of "
                + Format.significant(solution.start(), 4)
                + solution.simulation()
                        .map(path -> "; the selected one "
                                + (path.settled()
                                        ? "settles at " + Format.significant(path.finalCapital(), 3)
                                        : "has not settled"))
                        .orElse("")
                + ". Iterating on a continuous policy "
                + (!continuous.converged()
                        ? "never settles."
                        : continuous.largestEulerError() < EXACT && found <= 1 && steady == 1
                                ? "works."
                                : "converges to one function, which hides the rest.");
    }

    @Override
    protected List<String> warnings(Solution solution) {
        List<String> warnings = new ArrayList<>();
        if (solution.leavesTheWindow()) {
            warnings.add(
                    "Some equilibria leave the range searched and come back, so the set misses them. Widen the range (searchRange).");
        }
        if (solution.simulation().isEmpty()) {
            Interval capital = solution.window().capital();
            warnings.add("The set has nothing at the starting capital of " + Format.significant(solution.start(), 4)
                    + ". The range searched is from " + Format.exact(capital.low()) + " to "
                    + Format.exact(capital.high()) + "; widen it (searchRange).");
        }
        return warnings;
    }

    @Override
    protected List<Page> pages(List<Drawn<Solution>> cases) {
        return new Figures(new Cases<>(cases)).pages();
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return List.of(
                new Measure.Group("Consumption at the start", List.of("lowestConsumption", "highestConsumption")),
                new Measure.Group("Steady states", List.of("steadyStateCount")),
                new Measure.Group("A continuous policy", List.of("continuousError")));
    }

    @Override
    public List<Passage> explanation() {
        return List.of(
                Passage.of(
                        "The economy",
                        "One household with log utility owns the capital, which wears out in a period. Its income is taxed at a rate that falls as aggregate"
                                + " capital rises, and the revenue is handed back. If others are expected to save, the tax will be low and saving pays: expectations can fulfil themselves.",
                        new Passage.Equation(
                                "k_{t+1}=k_t^{\\alpha}-c_t,\\qquad m_t=\\frac{(1-\\tau(k_t))\\,\\alpha\\,k_t^{\\alpha-1}}{c_t},\\qquad\\frac{1}{c_t}=\\beta\\,m_{t+1}",
                                "3.13–3.15",
                                "What is not consumed becomes capital, and marginal utility equals the discounted shadow value of next period's capital.")),
                Passage.of(
                        "The operator B",
                        "V(k) is a set of shadow values m. One sweep keeps an m if it can be continued by some m′ in V(k′). Starting from a set that is too large,"
                                + " the sweeps close in on all equilibria. A cell is dropped only if no point in it can be continued, so the result holds them all, and more.",
                        new Passage.Equation(
                                "B(V)(k)=\\{\\,m:\\ \\exists\\,m'\\in V(k')\\ \\mathrm{with}\\ 1/c=\\beta\\,m'\\,\\}",
                                "",
                                "B keeps the shadow values that have a continuation in the set.")));
    }

    /** The thesis prints no results for this model, only that there is a middle steady state, where its tax schedule is centred. */
    @Override
    public Replication replicate(Progress progress) {
        SteadyState middle = Parameters.economy(Settings.defaults(parameters()))
                .steadyStates()
                .get(1);
        return new Printed("Section 3.4.3")
                .row("Capital in the middle steady state", "0.165002", middle.capital(), "The thesis rounds it.")
                .noted(
                        "The thesis prints no results for this model. This is the capital stock that its tax schedule is centred on.");
    }
}
