package macrolab.models.stabilizers.solver;

import java.util.List;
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
import macrolab.numerics.sequence.Wiring;

/** The impatient households' quarter, as the sequence-space solvers see it. */
public record Plan(Households households, Conditions conditions, Choices choices) implements Decisions {
    /** They feel π, I₋ and w, and then two exogenous inputs: z and the shock to thrift. */
    static final Wiring WIRING = new Wiring(
            Variables.COUNT,
            List.of(
                    new Wiring.Input(Variables.PI, 0),
                    new Wiring.Input(Variables.I, 1),
                    new Wiring.Input(Variables.W, 0)),
            Variables.CI,
            Flows.IN_EQUATIONS,
            false);

    static final int JOBS_INPUT = 3;

    /** @param cyclicality Δ, by which z moves the employment matrix */
    static HouseholdBlock<Plan> block(Households households, Numbers cyclicality) {
        ShockProcess risk = households.economy().risk();
        MarkovChain usual = risk.chain();
        double patience = households.economy().preferences().impatientPatience();
        return (in, nextMarginalValue) -> {
            MarkovChain chain = in[JOBS_INPUT] == 0 ? usual : risk.chain(cyclicality, in[JOBS_INPUT]);
            Conditions now = new Conditions(in[0], in[1], in[2], patience * Math.exp(in[4]), chain);
            return new Plan(households, now, households.step(now, nextMarginalValue));
        };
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
        return households.lotteries(choices);
    }

    @Override
    public MarkovChain chain() {
        return conditions.chain();
    }

    @Override
    public double discount() {
        return conditions.discount();
    }
}
