package macrolab.models.bewley.solver.households;

import java.util.List;
import macrolab.numerics.Lotteries;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.sequence.Decisions;

/** One date's problem and its solution, as the sequence-space solvers see them. Labour is an output if it can vary. */
public record Plan(Period period, Rules rules, boolean elastic) implements Decisions.Valued {
    public static Plan of(Period period, double[][] nextMarginalValue, boolean elastic) {
        return new Plan(period, EndogenousGrid.step(period, nextMarginalValue), elastic);
    }

    @Override
    public double[][] marginalValue() {
        return period.marginalValue(rules.consumption());
    }

    @Override
    public List<double[][]> outputs() {
        return elastic ? List.of(rules.saving(), period.labour(rules)) : List.<double[][]>of(rules.saving());
    }

    @Override
    public double[][] utility() {
        return period.felicity(rules);
    }

    @Override
    public Lotteries lotteries() {
        return period.lotteries(rules);
    }

    @Override
    public MarkovChain chain() {
        return period.income().chain();
    }

    @Override
    public double discount(int e) {
        return period.discount(e);
    }
}
