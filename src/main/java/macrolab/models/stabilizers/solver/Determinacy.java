package macrolab.models.stabilizers.solver;

import java.util.OptionalDouble;
import macrolab.experiment.Format;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.Roots;
import macrolab.numerics.sequence.HouseholdJacobians;

/** Whether the linear model has one bounded solution. A truncated system gives an answer even when it has not. */
public record Determinacy(SteadyState steady, HouseholdJacobians households, Monitor monitor) {
    private static final double STRONGEST_RESPONSE = Rules.STRONGEST_INFLATION_RESPONSE;

    /** If even the strongest response reaches savers as less than this, the tax is what is wrong. */
    private static final double NEAR_ONE = 1.2;

    /** @throws UnsolvedException with the reason, if it has many or none */
    void require(Rules rules) {
        int windingNumber = windingNumber(rules);
        if (windingNumber == 0) {
            return;
        }
        String verdict = windingNumber < 0 ? "Many paths are equilibria" : "No path stays bounded after a shock";
        OptionalDouble least = Roots.leastPassing(
                response -> windingNumber(rules.withInflationResponse(response)) == 0,
                rules.inflationResponse(),
                STRONGEST_RESPONSE);
        double kept = 1 - steady.economy().taxes().income().rate(steady.of(Variables.X));
        String taxed = " Nominal interest is taxed, so savers keep " + Format.fixed(100 * kept, 0)
                + "% of a rise in the rate, and a response of " + Format.significant(rules.inflationResponse(), 4)
                + " to inflation reaches them as " + Format.fixed(rules.inflationResponse() * kept, 2) + ".";
        String remedy = least.isPresent()
                ? " The response must be above about " + Format.fixed(least.getAsDouble(), 2) + "."
                : " No response to inflation up to " + Format.exact(STRONGEST_RESPONSE) + " mends that."
                        + fiscalRemedy(rules);
        throw new UnsolvedException(
                Status.INDETERMINATE,
                verdict + "." + (least.isPresent() || STRONGEST_RESPONSE * kept < NEAR_ONE ? taxed : "") + remedy);
    }

    /** Debt is blamed only where the usual fiscal rules would pass. */
    private String fiscalRemedy(Rules rules) {
        Rules usual = new Rules(
                rules.inflationResponse(),
                Rules.USUAL_PURCHASES_RESPONSE,
                Rules.USUAL_TRANSFER_RESPONSE,
                rules.resetProbability(),
                rules.adjustmentCost());
        return windingNumber(usual) == 0
                ? " The usual fiscal rules would, so public debt is the cause: purchases and the lump sum must fall when it is high, though not so much that they overshoot."
                : "";
    }

    public int windingNumber(Rules rules) {
        return households.windingNumber(steady.aggregate(rules), monitor);
    }
}
