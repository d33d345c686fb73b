package macrolab.models.hank;

import macrolab.numerics.Autoregression;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.HouseholdJacobians;
import macrolab.numerics.sequence.RefinedSavers;
import macrolab.numerics.sequence.Savers;
import macrolab.numerics.sequence.SteadyHouseholds;

/** Households in the steady state, where they hold the debt, and how they respond around it. */
record Households(Calibration calibration, RefinedSavers savers, HouseholdJacobians jacobians) {
    /** Only the usual grid is refined. One of another size is used as it is asked for. */
    static Households of(Calibration given, Monitor monitor) {
        Autoregression.Discrete earnings = given.logEarnings().rouwenhorst(7);
        RefinedSavers savers = RefinedSavers.of(
                points -> Savers.holding(
                        given.debt(), given.r(), given.income(), given.riskAversion(), earnings, points, monitor),
                given.points(),
                given.points() == Parameters.GRID_POINTS.defaultValue().number() ? 2400 : 0);
        return new Households(
                given, savers, new HouseholdJacobians(savers.steady(), Equations.WIRING, given.horizon(), monitor));
    }

    SteadyHouseholds<Savers.Plan> steady() {
        return savers.steady();
    }

    Savers.Plan plan() {
        return steady().date().decisions();
    }

    /** The response of consumption to a path of one input, from the response of saving and the households' budget. */
    double[] consumption(int input, double[] path) {
        double[] saved = jacobians.through(input, 0, path);
        double paidOn = input == Savers.RATE ? calibration.debt() : 1;
        double gross = 1 + calibration.r();
        return Vectors.tabulate(saved.length, t -> (t == 0 ? 0 : gross * saved[t - 1]) + paidOn * path[t] - saved[t]);
    }

    /** The part of a one-off rise in Z that is spent in each quarter from then on. */
    double[] spendingOverTime() {
        return consumption(Savers.INCOME, Vectors.tabulate(calibration.horizon(), t -> t == 0 ? 1 : 0));
    }

    /** Whether over 0.5% of it is still unspent at the horizon, which then cuts the Jacobians short. */
    boolean outlastHorizon() {
        return Vectors.dot(spendingOverTime(), Vectors.tabulate(calibration.horizon(), calibration::discount)) < 0.995;
    }

    /** The share of households without savings that gives a two-agent economy the same spending on impact. */
    double handToMouth() {
        return Math.max(0, spendingOverTime()[0] * (1 + calibration.r()) - calibration.r());
    }
}
