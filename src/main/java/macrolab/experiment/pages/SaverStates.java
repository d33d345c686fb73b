package macrolab.experiment.pages;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.DiscountedSum;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.sequence.Savers;
import macrolab.numerics.sequence.SteadyHouseholds;

/** The arrays of the standard saving problem's steady state. It has no reform to value, so the gain is blank. */
public final class SaverStates {
    private SaverStates() {}

    public static <R> Table of(
            List<Drawn<R>> cases,
            Function<R, SteadyHouseholds<Savers.Plan>> households,
            ToDoubleFunction<R> riskAversion,
            Monitor monitor) {
        StateTable table =
                new StateTable("state", "assets", "mass", "value", "consumption", "nextAssets", "welfareGain");
        for (Drawn<R> each : cases) {
            SteadyHouseholds<Savers.Plan> steady = households.apply(each.value());
            Savers.Plan plan = steady.date().decisions();
            double power = 1 - riskAversion.applyAsDouble(each.value());
            double[][] utility =
                    Tables.map(plan.consumption(), power == 0 ? Math::log : c -> Math.pow(c, power) / power);
            double[][] value =
                    DiscountedSum.of(utility, plan.inputs()[Savers.PATIENCE], plan.lotteries(), plan.chain(), monitor);
            for (int e = 0; e < value.length; e++) {
                for (int i = 0; i < plan.grid().length; i++) {
                    table.add(
                            each.name(),
                            e + 1,
                            plan.grid()[i],
                            steady.mass()[e][i],
                            value[e][i],
                            plan.consumption()[e][i],
                            plan.saving()[e][i],
                            Double.NaN);
                }
            }
        }
        return table.build();
    }
}
