package macrolab.models.hank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.LinearEconomy;
import macrolab.numerics.sequence.Savers;

/**
 * One economy's first-order response to its shocks, in percent.
 *
 * @param shocks v, dG and the transfer at t = 0
 * @param changes of every variable, date after date
 * @param simpler the same in the representative-agent and two-agent economies, if they have one solution
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Solution(Households households, Settings settings, double[] shocks, double[] changes, List<double[]> simpler) {
    static Solution of(Households households, Settings settings, Monitor monitor, double... shocks) {
        Equations equations = Equations.of(settings);
        equations.requireDeterminacy(households, monitor);
        IntToDoubleFunction path = t -> Math.pow(settings.number(Parameters.PERSISTENCE), t);
        LinearEconomy economy = new LinearEconomy(households.jacobians(), equations.unequal());
        List<double[]> simpler = Stream.of(0.0, households.handToMouth())
                .filter(any -> equations.suitsTwoAgents())
                .map(lambda -> equations.twoAgents(lambda).response(shocks, path, settings.whole(Parameters.HORIZON)))
                .toList();
        return new Solution(households, settings, shocks, economy.response(shocks, path, List.of(), monitor), simpler);
    }

    boolean shocked() {
        return Vectors.length(shocks) > 0;
    }

    boolean fiscal() {
        return shocked() && shocks[0] == 0;
    }

    /** The response of consumption to one of the households' inputs, with the other held still. */
    Numbers through(int input) {
        return Numbers.of(households.consumption(input, felt(input)));
    }

    double effect(int input) {
        return through(input).get(0);
    }

    double onImpact(Variable variable) {
        return variable.in(changes).get(0);
    }

    double simplerOutput(int economy) {
        return simpler.get(economy)[Equations.Y];
    }

    /** The consumption of those who start in each fifth by wealth. */
    List<Numbers> fifths(int quarters) {
        List<double[]> inputs = List.of(felt(Savers.RATE), felt(Savers.INCOME));
        return households.steady().responseByWealth(inputs, Savers.Plan::consumption, quarters).stream()
                .map(Numbers::of)
                .toList();
    }

    private double[] felt(int input) {
        return households.jacobians().felt(input, changes);
    }

    /** Output for each unit of purchases, or else of the transfer, in present value up to a quarter. */
    double multiplier(double[] in, int last) {
        double[] discount = Vectors.tabulate(last + 1, households.calibration()::discount);
        double[] left = Vectors.tabulate(last + 1, t -> Math.pow(settings.number(Parameters.PERSISTENCE), t));
        double gained =
                Vectors.dot(discount, Variable.OUTPUT.in(in).first(last + 1).toArray());
        return gained / Vectors.dot(discount, left) / shocks[shocks[1] != 0 ? 1 : 2];
    }

    private boolean horizonMatters() {
        return new LinearEconomy(households.jacobians(), Equations.of(settings).unequal())
                .dependsOnHorizon(
                        shocked() ? shocks : new double[] {0, 0, 1},
                        t -> Math.pow(settings.number(Parameters.PERSISTENCE), t));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double[] byWealth = households.savers().byWealth();

        double[] late = Arrays.copyOfRange(changes, 2 * changes.length / 3, changes.length);
        if (Vectors.length(late) > 0.05 * Vectors.length(changes)
                || (households.outlastHorizon() && horizonMatters())) {
            warnings.add("The responses have not died out within the horizon, and may be off. Lengthen the horizon.");
        }
        if (byWealth[byWealth.length - 1] > 1e-7) {
            warnings.add("The grid binds: the richest would save beyond its top. Lower liquid wealth.");
        }
        if (households.savers().coarse()) {
            warnings.add("The grid is coarse: responses may be off by "
                    + Format.significant(100 * households.savers().error(), 1)
                    + "%. Use more points.");
        }
        return warnings;
    }
}
