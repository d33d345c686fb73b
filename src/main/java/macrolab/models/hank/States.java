package macrolab.models.hank;

import java.util.List;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.numerics.DiscountedSum;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.sequence.Savers;

/** Each case's steady state, state by state. The model measures no welfare, since it leaves out the cost of work. */
final class States {
    private States() {}

    static Table of(List<Drawn<Solution>> cases, Monitor monitor) {
        StateTable table =
                new StateTable("state", "assets", "mass", "value", "consumption", "nextAssets", "welfareGain");
        for (Drawn<Solution> each : cases) {
            Households households = each.value().households();
            Savers.Plan plan = households.plan();
            double power = 1 - households.calibration().riskAversion();
            double[][] utility =
                    Tables.map(plan.consumption(), power == 0 ? Math::log : c -> Math.pow(c, power) / power);
            double[][] value =
                    DiscountedSum.of(utility, plan.inputs()[Savers.PATIENCE], plan.lotteries(), plan.chain(), monitor);
            double[][] mass = households.steady().mass();
            for (int e = 0; e < mass.length; e++) {
                for (int i = 0; i < plan.grid().length; i++) {
                    table.add(
                            each.name(),
                            e + 1,
                            plan.grid()[i],
                            mass[e][i],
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
