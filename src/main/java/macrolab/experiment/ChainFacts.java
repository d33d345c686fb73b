package macrolab.experiment;

import java.util.List;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apiguardian.api.API;

/**
 * What a transition matrix implies for each of its states. A last state that is only a way out, such as death, has no entry.
 *
 * @param shares in the long run, with those who leave replaced; NaN where that depends on the start
 * @param durations of a stay, on average and in periods; infinite for a state that is never left
 */
@API(status = API.Status.INTERNAL)
public record ChainFacts(Numbers shares, Numbers durations) {
    /** Of a valid matrix over a dimension. */
    public static ChainFacts of(Value matrix, Dimension dimension, Settings settings) {
        MarkovChain entered = ChainStates.chain(matrix);
        int states = Math.min(dimension.size(settings), matrix.items().size());
        List<Double> entrants = dimension.entrants(settings);
        MarkovChain renewed = new MarkovChain(Tables.tabulate(
                states,
                states,
                (from, to) -> entered.probability(from, to)
                        + (entrants.isEmpty() ? 0 : entered.probability(from, states) * entrants.get(to))));
        double[] shares = renewed.hasOneLongRun()
                ? renewed.longRun(Vectors.tabulate(states, any -> 1.0 / states))
                : Vectors.tabulate(states, any -> Double.NaN);
        return new ChainFacts(Numbers.of(shares), Numbers.tabulate(states, s -> 1 / (1 - entered.probability(s, s))));
    }
}
