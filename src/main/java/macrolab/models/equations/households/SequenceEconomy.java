package macrolab.models.equations.households;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import macrolab.experiment.Once;
import macrolab.experiment.Recent;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.Equation;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.SteadyEquations;
import macrolab.numerics.Gmres;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.Winding;
import macrolab.numerics.perturbation.MovingAverage;
import macrolab.numerics.perturbation.Propagation;
import macrolab.numerics.perturbation.Term;
import macrolab.numerics.sequence.Circulant;

/**
 * A file's equations and its households together, to first order, in sequence space (Auclert, Bardóczy, Rognlie and Straub
 * 2021). The dates are solved at once, by GMRES with a circulant preconditioner.
 */
public final class SequenceEconomy {
    private static final double TOLERANCE = 1e-8;
    static final int MOST_PRODUCTS = 250;

    /** The circle on which roots are counted lies this far inside the unit one, so that a unit root counts as stable. */
    private static final double INSIDE = 1 - 1e-5;

    /** A response that has this share of its size in the last third of the horizon has not died out. */
    private static final double UNFINISHED = 0.05;

    private final ModelFile file;
    private final TargetedSearch.Found steady;
    private final int variables;
    private final int horizon;
    private final List<Map<Term, Double>> slopes;
    private final HouseholdResponses households;
    private final List<Winding.Entry> entries = new ArrayList<>();
    private final Supplier<Circulant> preconditioner;
    private final Map<Integer, double[][]> responses = new ConcurrentHashMap<>();

    private final Recent<Integer, Incidence> incidences = new Recent<>(Integer.MAX_VALUE, any -> 1);
    private final Recent<Integer, Map<Term, double[]>> splits = new Recent<>(Integer.MAX_VALUE, any -> 1);

    /** @throws UnsolvedException unless exactly one path stays bounded */
    public SequenceEconomy(
            ModelFile file,
            TargetedSearch.Found steady,
            Recent<HouseholdResponses.Key, double[][]> jacobians,
            Monitor monitor) {
        this.file = file;
        this.steady = steady;
        variables = file.variables().size();
        horizon = steady.choices().households().horizon();
        requireRest();
        slopes = new SteadyEquations(file, steady.point()).linearised();
        households = new HouseholdResponses(file, steady.point(), population(), horizon, jacobians, monitor);
        for (int equation = 0; equation < variables; equation++) {
            for (Map.Entry<Term, Double> slope : slopes.get(equation).entrySet()) {
                Term term = slope.getKey();
                if (!term.shock()) {
                    entries.add(
                            new Winding.Entry(equation, term.index(), -term.lead(), new double[] {slope.getValue()}));
                } else if (total(term) >= 0) {
                    entries.addAll(households.farFromTheStart(equation, total(term), term.lead(), slope.getValue()));
                }
            }
        }
        requireDeterminacy(monitor);
        preconditioner = new Once<>(() -> new Circulant(variables, entries, horizon));
    }

    /** A [static] equation can give a steady state that its [dynamic] twin denies, as when the rate lies below its bound. */
    private void requireRest() {
        double size = Math.max(1, Vectors.length(steady.point().variables()));
        for (Equation equation : file.equations()) {
            if (!(Math.abs(equation.residual().valueAt(steady.point()::value)) < 1e-7 * size)) {
                throw UnsolvedException.noEquilibrium(
                        "The steady state that the [static] equations give does not satisfy " + file.describe(equation)
                                + (equation.residual().kinked() ? ", whose bound it may cross." : "."));
            }
        }
    }

    /** Which of the households' totals a term is; negative if it is none. */
    private int total(Term term) {
        return term.shock() ? term.index() - file.shocks().size() : -1;
    }

    private void requireDeterminacy(Monitor monitor) {
        int winding = windingNumber(INSIDE, monitor);
        // Clearing the goods market, and not the asset market, adds the budget's own root of 1 + r. By Walras's law no
        // shock excites it.
        double ofBudget = 1 / (1 + population().situation().rate());
        if (winding == 0
                || (winding == 1
                        && ofBudget < 1
                        && windingNumber(ofBudget * (1 - 2e-4), monitor) == 0
                        && windingNumber(ofBudget * (1 + 2e-4), monitor) == 1)) {
            return;
        }
        throw winding < 0
                ? new UnsolvedException(
                        Status.INDETERMINATE,
                        "Many bounded paths fit the equations: by Onatski's winding number there "
                                + (winding == -1 ? "is 1 unstable root" : "are " + -winding + " unstable roots")
                                + " too few. With unequal households, that depends on the fiscal rule as well as the monetary one.")
                : UnsolvedException.noEquilibrium("No path stays bounded: by Onatski's winding number there "
                        + (winding == 1 ? "is 1 unstable root" : "are " + winding + " unstable roots")
                        + " too many. Look for a stock, such as debt, that nothing brings back.");
    }

    private int windingNumber(double radius, Monitor monitor) {
        return Winding.number(
                variables,
                entries.stream()
                        .map(entry -> new Winding.Entry(
                                entry.row(),
                                entry.column(),
                                entry.firstLag(),
                                Vectors.tabulate(
                                        entry.coefficients().length,
                                        k -> entry.coefficients()[k] * Math.pow(radius, entry.firstLag() + k))))
                        .toList(),
                monitor);
    }

    public TargetedSearch.Found steady() {
        return steady;
    }

    public Population population() {
        return steady.population().orElseThrow();
    }

    public HouseholdResponses households() {
        return households;
    }

    public int horizon() {
        return horizon;
    }

    Circulant preconditioner() {
        return preconditioner.get();
    }

    /** Solves for some shocks side by side. Any other is solved when it is first asked for. */
    public Propagation propagation(List<Integer> shocks, Monitor monitor) {
        if (!responses.keySet().containsAll(shocks)) {
            preconditioner();
            shocks.parallelStream().forEach(shock -> response(shock, monitor));
        }
        return new MovingAverage(variables, horizon, shock -> response(shock, Monitor.NONE));
    }

    /** Whether the response to a shock, apart from variables that follow a unit root, is cut short by the horizon. */
    public boolean outlastsHorizon(int shock, IntPredicate stationary) {
        double[][] response = response(shock, Monitor.NONE);
        double largest =
                Arrays.stream(response).mapToDouble(Vectors::length).max().orElse(0);
        return IntStream.range(0, variables)
                .filter(stationary)
                .mapToObj(variable -> response[variable])
                .anyMatch(path -> Vectors.length(path) > 1e-6 * largest
                        && Vectors.length(Arrays.copyOfRange(path, 2 * horizon / 3, horizon))
                                > UNFINISHED * Vectors.length(path));
    }

    /** To one unit of a shock, by variable and period. */
    public double[][] response(int shock, Monitor monitor) {
        double[][] known = responses.get(shock);
        if (known == null) {
            double[] none = new double[horizon];
            double[] once = Vectors.tabulate(horizon, t -> t == 0 ? 1 : 0);
            double[] struck = residuals(term -> term.shock() && term.index() == shock ? once : none, true);
            Gmres.Result found = Gmres.solve(
                    tried -> {
                        monitor.checkpoint();
                        double[][] paths = byVariable(preconditioner().solve(tried));
                        return residuals(term -> term.shock() ? none : paths[term.index()], true);
                    },
                    Vectors.times(-1, struck),
                    TOLERANCE,
                    MOST_PRODUCTS);
            if (!(found.residual() <= TOLERANCE)) {
                throw new NotConvergedException(
                        "The responses could not be solved to their tolerance. The economy may be at the edge of determinacy, a price may move nobody (as when all are at the limit), or one equation may repeat the others, as by Walras's law.");
            }
            known = byVariable(preconditioner().solve(found.x()));
            responses.put(shock, known);
        }
        return known;
    }

    /** What one unit of a shock does to each household, to first order. */
    public Incidence incidence(int shock) {
        return incidences.get(shock, () -> {
            double largest = Arrays.stream(response(shock, Monitor.NONE))
                    .mapToDouble(Vectors::length)
                    .reduce(1, Math::max);
            double tiny = 1e-6 / largest;
            Lives struck = Lives.along(file, this, shock, tiny);
            Incidence incidence = Incidence.of(
                            struck.experience(Monitor.NONE), population().undisturbed(horizon, Monitor.NONE))
                    .times(1 / tiny);
            return struck.comparableWith(Lives.undisturbed(population(), horizon))
                    ? incidence
                    : incidence.withoutGains();
        });
    }

    /** The response of SUM(c) to one unit of a shock, by way of each input that reaches households. */
    public Map<Term, double[]> consumptionByInput(int shock) {
        return splits.get(
                shock,
                () -> households.consumptionByInput(term -> term.shock()
                        ? Vectors.tabulate(horizon, t -> t == 0 && term.index() == shock ? 1 : 0)
                        : response(shock, Monitor.NONE)[term.index()]));
    }

    private double[][] byVariable(double[] byDate) {
        return Tables.transposed(Tables.folded(byDate, horizon));
    }

    /**
     * What some changes do to the residuals, date after date.
     *
     * @param directly whether to count more than what they do through the households
     */
    double[] residuals(Function<Term, double[]> changes, boolean directly) {
        double[][] totals = households.totals(changes);
        double[] residuals = new double[horizon * variables];
        for (int equation = 0; equation < variables; equation++) {
            for (Map.Entry<Term, Double> entry : slopes.get(equation).entrySet()) {
                Term term = entry.getKey();
                if (directly || total(term) >= 0) {
                    double[] path = total(term) >= 0 ? totals[total(term)] : changes.apply(term);
                    double slope = entry.getValue();
                    for (int t = Math.max(0, -term.lead()); t < Math.min(horizon, horizon - term.lead()); t++) {
                        residuals[t * variables + equation] += slope * path[t + term.lead()];
                    }
                }
            }
        }
        return residuals;
    }
}
