package macrolab.models.equations.economy;

import java.util.Arrays;
import macrolab.experiment.timing.Timing;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.expressions.Input;
import macrolab.numerics.Vectors;

/** A number for every parameter, shock and variable, in the file's order: a steady state, or a guess at one. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Point(double[] parameters, double[] shocks, double[] variables) {
    public Point withVariables(double[] others) {
        return new Point(parameters, shocks, others);
    }

    /** A share of the way to another point. */
    public Point toward(Point other, double share) {
        return new Point(
                between(parameters, other.parameters, share),
                between(shocks, other.shocks, share),
                between(variables, other.variables, share));
    }

    /** Whether the two are steady states of the same equations. */
    public boolean sameEconomy(Point other) {
        return Arrays.equals(parameters, other.parameters) && Arrays.equals(shocks, other.shocks);
    }

    /** With the households' SUM(a) and SUM(c) in their places after the file's shocks. */
    public Point withTotals(double[] totals) {
        double[] levels = shocks.clone();
        System.arraycopy(totals, 0, levels, shocks.length - HouseholdEntries.AFTER_SHOCKS.size(), totals.length);
        return new Point(parameters, levels, variables);
    }

    public double value(Input input) {
        return switch (input.kind()) {
            case VARIABLE -> variables[input.index()];
            case SHOCK -> shocks[input.index()];
            case PARAMETER -> parameters[input.index()];
        };
    }

    private static double[] between(double[] from, double[] to, double share) {
        return Vectors.tabulate(from.length, k -> Timing.between(from[k], to[k], share));
    }
}
