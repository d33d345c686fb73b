package macrolab.models.bewley.solver.households;

import java.util.Arrays;
import java.util.function.Function;
import macrolab.experiment.Shape;
import macrolab.models.bewley.economy.Economy;
import macrolab.numerics.FixedPoint;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** How the household's problem is solved in a steady state. */
public enum Method {
    ENDOGENOUS_GRID("endogenous-grid", "Endogenous grid", "EGM"),
    EULER_ITERATION("euler-iteration", "Euler iteration", "Euler"),
    VALUE_ITERATION("value-iteration", "Value iteration", "Discrete");

    private final String word;
    private final String label;

    private final String shortLabel;

    Method(String word, String label, String shortLabel) {
        this.shortLabel = shortLabel;
        this.word = word;
        this.label = label;
    }

    public static Method named(String word) {
        return Arrays.stream(values())
                .filter(method -> method.word.equals(word))
                .findFirst()
                .orElseThrow();
    }

    public Shape.Option option() {
        return new Shape.Option(word, shortLabel);
    }

    public String label() {
        return label;
    }

    /** How nearly a market can be cleared, as a share of output. Choices on a grid make supply jump. */
    public double marketTolerance() {
        return this == VALUE_ITERATION ? 1e-2 : 1e-7;
    }

    /**
     * @param start a guess at consumption
     * @param tolerance on the relative change in consumption
     */
    Rules solve(Period period, double[][] start, double tolerance, Monitor monitor) {
        return switch (this) {
            case ENDOGENOUS_GRID ->
                iterate(c -> EndogenousGrid.step(period, period.marginalValue(c)), start, tolerance, monitor);
            case EULER_ITERATION -> iterate(c -> new EulerIteration(period, c).step(), start, tolerance, monitor);
            case VALUE_ITERATION -> DiscreteChoice.solve(period, start, monitor);
        };
    }

    private static Rules iterate(
            Function<double[][], Rules> step, double[][] start, double tolerance, Monitor monitor) {
        // Both steps rely on consumption that is positive and rises with wealth.
        FixedPoint iteration = new FixedPoint(
                "The household's problem",
                c -> step.apply(c).consumption(),
                Vectors::largestRelativeGap,
                c -> Tables.risesFrom(c, Economy.DESTITUTION));
        return step.apply(iteration.solve(start, tolerance, monitor));
    }
}
