package macrolab.models.stabilizers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import macrolab.experiment.Format;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.numerics.BlockTridiagonal;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import macrolab.numerics.Winding;

/** Whether the linear model has one bounded solution. A truncated system gives an answer even when it has not. */
final class Determinacy {
    private static final double STRONGEST_RESPONSE =
            PolicyParameters.INFLATION_RESPONSE.range().high();
    private static final double CLOSE_ENOUGH = 0.002;
    /** If even the strongest response reaches savers as less than this, the tax is what is wrong. */
    private static final double NEAR_ONE = 1.2;

    private Determinacy() {}

    /** @throws UnsolvedException with the reason, if it has many or none */
    static void require(HouseholdJacobians households, Rules rules, Monitor monitor) {
        int turns = turns(households, rules, monitor);
        if (turns == 0) {
            return;
        }
        String verdict = turns < 0 ? "Many paths are equilibria" : "No path stays bounded after a shock";
        OptionalDouble least = threshold(households, rules, monitor);
        double kept = 1
                - households
                        .steady()
                        .economy()
                        .taxes()
                        .income()
                        .rate(households.steady().of(Variables.X));
        String taxed = " Nominal interest is taxed, so savers keep " + Format.fixed(100 * kept, 0)
                + "% of a rise in the rate, and a response of " + Format.significant(rules.inflationResponse(), 4)
                + " to inflation reaches them as " + Format.fixed(rules.inflationResponse() * kept, 2) + ".";
        String remedy = least.isPresent()
                ? " The response must be above about " + Format.fixed(least.getAsDouble(), 2) + "."
                : " No response to inflation up to " + Format.exact(STRONGEST_RESPONSE) + " mends that."
                        + fiscalRemedy(households, rules, monitor);
        throw new UnsolvedException(
                Status.INDETERMINATE,
                verdict + "." + (least.isPresent() || STRONGEST_RESPONSE * kept < NEAR_ONE ? taxed : "") + remedy);
    }

    /** Debt is blamed only where the usual fiscal rules would pass. */
    private static String fiscalRemedy(HouseholdJacobians households, Rules rules, Monitor monitor) {
        Rules usual = new Rules(
                rules.inflationResponse(),
                PolicyParameters.PURCHASES_RESPONSE.defaultValue().number(),
                PolicyParameters.TRANSFER_RESPONSE.defaultValue().number(),
                rules.resetProbability(),
                rules.adjustmentCost());
        return turns(households, usual, monitor) == 0
                ? " The usual fiscal rules would, so public debt is the cause: purchases and the lump sum must fall when it is high, though not so much that they overshoot."
                : "";
    }

    static int turns(HouseholdJacobians households, Rules rules, Monitor monitor) {
        BlockTridiagonal.Blocks blocks = LinearModel.blocks(households.steady().equations(rules, false));
        List<Winding.Entry> entries = new ArrayList<>(households.farFromTheStart());
        for (int row = 0; row < Variables.COUNT; row++) {
            for (int column = 0; column < Variables.COUNT; column++) {
                double[] byLag = {
                    blocks.ofNext()[column][row], blocks.ofNow()[column][row], blocks.ofLast()[column][row]
                };
                if (Vectors.length(byLag) > 0) {
                    entries.add(new Winding.Entry(row, column, -1, byLag));
                }
            }
        }
        return Winding.turns(Variables.COUNT, entries, monitor);
    }

    /** The least response to inflation that passes, above one that fails. */
    private static OptionalDouble threshold(HouseholdJacobians households, Rules rules, Monitor monitor) {
        DoublePredicate passes = response -> turns(households, rules.withInflationResponse(response), monitor) == 0;
        double low = rules.inflationResponse();
        double high = Math.min(low + 0.5, STRONGEST_RESPONSE);
        while (!passes.test(high)) {
            if (high == STRONGEST_RESPONSE) {
                return OptionalDouble.empty();
            }
            high = Math.min(2 * high, STRONGEST_RESPONSE);
        }
        while (high - low > CLOSE_ENOUGH) {
            double middle = (low + high) / 2;
            boolean passed = passes.test(middle);
            high = passed ? middle : high;
            low = passed ? low : middle;
        }
        return OptionalDouble.of(high);
    }
}
