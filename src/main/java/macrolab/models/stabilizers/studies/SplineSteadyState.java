package macrolab.models.stabilizers.studies;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Households;
import macrolab.models.stabilizers.solver.Aggregates;
import macrolab.models.stabilizers.solver.Stationary;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.LinearSystem;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.PathSolver;
import macrolab.numerics.StationaryHistogram;
import macrolab.numerics.Tables;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/** The steady state of the {@link Splines}' own equations, which is the point that Reiter's method linearises at. */
final class SplineSteadyState implements Aggregates.Impatient {
    private static final double TOLERANCE = 1e-11;

    private final Economy economy;
    private final Splines splines;
    private final Monitor monitor;
    private double[] rules = new double[0];
    private double[] mass = new double[0];

    SplineSteadyState(Economy economy, Splines splines, Monitor monitor) {
        this.economy = economy;
        this.splines = splines;
        this.monitor = monitor;
    }

    /** As of the last prices. */
    double[] rules() {
        return rules;
    }

    double[] mass() {
        return mass;
    }

    @Override
    public double[] at(double interest, double wage) {
        SparseGradient[] prices = DatedSystem.constants(new double[] {1, interest, wage, 0});
        SparseGradient[][] chain = splines.chain(economy.risk().employment(), prices[3]);
        Function<SparseGradient[], Splines.Date> date =
                numbers -> new Splines.Date(numbers, prices[0], prices[1], prices[2]);
        Function<SparseGradient[], List<SparseGradient>> equations = numbers -> Stream.concat(
                        splines.euler(date.apply(numbers), date.apply(numbers), chain).stream(),
                        splines.labour(date.apply(numbers)).stream())
                .toList();
        UnaryOperator<double[]> residuals = guess -> DatedSystem.values(equations.apply(DatedSystem.constants(guess)));
        PathSolver.Inverse inverse = guess -> {
            List<SparseGradient> at = equations.apply(DatedSystem.variables(guess, 0));
            return new LinearSystem(Tables.transposed(DatedSystem.derivatives(at, 0, guess.length)))::solve;
        };
        rules = new PathSolver("The households' splines", residuals, TOLERANCE, monitor)
                .newton(rules.length > 0 ? rules : firstGuess(interest, wage), inverse)
                .paths();
        double[][] saving = splines.savingAtBins(rules, 1);
        mass = Tables.flat(new StationaryHistogram(
                        new Lotteries(splines.bins, saving), economy.risk().chain())
                .from(new double[saving.length][splines.bins.length], 1e-13, monitor));
        return DatedSystem.values(
                List.of(splines.flows(date.apply(DatedSystem.constants(rules)), DatedSystem.constants(mass))));
    }

    private double[] firstGuess(double interest, double wage) {
        Stationary onKnots = new Stationary(new Households(economy.withPoints(splines.knots.length)), monitor);
        onKnots.at(interest, wage);
        return splines.from(onKnots.last().date().decisions().choices());
    }
}
