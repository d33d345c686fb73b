package macrolab.models.stabilizers.solver;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Choices;
import macrolab.models.stabilizers.economy.Conditions;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Households;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Lotteries;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.sequence.Decisions;
import macrolab.numerics.sequence.HouseholdBlock;
import macrolab.numerics.sequence.HouseholdDate;
import macrolab.numerics.sequence.Wiring;

/** The impatient households' quarter, as the sequence-space solvers see it. */
public record Plan(Households households, Conditions conditions, Choices choices) implements Decisions.Valued {
    /** They feel π, I₋ and w, and then two exogenous inputs: z and the shock to thrift. */
    private static final List<Wiring.Input> PRICES = List.of(
            new Wiring.Input(Variables.PI, 0), new Wiring.Input(Variables.I, 1), new Wiring.Input(Variables.W, 0));

    static final Wiring WIRING =
            new Wiring(Variables.COUNT, PRICES, Variables.CI, Flows.IN_EQUATIONS, OptionalInt.empty());
    static final int JOBS_INPUT = 3;

    /** @param cyclicality Δ, by which z moves the employment matrix */
    static HouseholdBlock<Plan> block(Households households, Numbers cyclicality) {
        ShockProcess risk = households.economy().risk();
        MarkovChain usual = risk.chain();
        // A search along a path comes back to the same z at every evaluation.
        Map<Double, MarkovChain> moved = new ConcurrentHashMap<>();
        double patience = households.economy().preferences().impatientPatience();
        return (in, nextMarginalValue) -> {
            MarkovChain chain = in[JOBS_INPUT] == 0
                    ? usual
                    : moved.computeIfAbsent(in[JOBS_INPUT], z -> risk.chain(cyclicality, z));
            Conditions now = new Conditions(in[0], in[1], in[2], patience * Math.exp(in[4]), chain);
            return new Plan(households, now, households.step(now, nextMarginalValue));
        };
    }

    /** The share with a job. */
    static double employed(HouseholdDate<Plan> date) {
        ShockProcess risk = date.decisions().households.economy().risk();
        return date.mean((type, i) -> risk.employed(type) ? 1 : 0);
    }

    /** The share who would save beyond the grid. */
    static double atTop(HouseholdDate<Plan> date) {
        double top = date.decisions().households.economy().grid().top();
        return date.mean((type, i) -> date.decisions().choices.saving()[type][i] >= top ? 1 : 0);
    }

    @Override
    public double[][] marginalValue() {
        return choices.marginalValue();
    }

    @Override
    public List<double[][]> outputs() {
        return households.flows(choices);
    }

    @Override
    public double[][] utility() {
        return households.utility(choices);
    }

    @Override
    public Lotteries lotteries() {
        return new Lotteries(households.grid(), choices.saving());
    }

    @Override
    public MarkovChain chain() {
        return conditions.chain();
    }

    @Override
    public double discount(int state) {
        return conditions.discount();
    }
}
