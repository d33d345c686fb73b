package macrolab.models.banking.solver.longrun;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import macrolab.experiment.Format;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Technology;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.EvenGrid;
import macrolab.models.banking.solver.grid.UnevenGrid;

/**
 * How the asset grid is chosen: from the collateral limit up to a top that is either fixed or doubled until nobody is
 * near it.
 */
public record GridRule(boolean continuous, double step, OptionalDouble fixedTop) {
    public static final int POINT_LIMIT = 50_000;
    public static final int STATE_LIMIT = 1_200_000;

    /** At high real returns wealth has a thin tail without end, so "nobody" has to be a number. */
    public static final double NOBODY = 1e-7;

    /** With the calibrated house this gives the paper's 800 points. */
    private static final double HOUSES_TO_TOP = 2.012;

    private static final double WAGES_TO_TOP = 12;
    private static final int FEWEST_STEPS = 20;

    /** An uneven grid reaches this many times as high, which holds the calibrated economy's households at any inflation. */
    private static final double UNEVEN_REACH = 64;

    static final int POINTS_TO_GIVE_UP = 4000;

    /** The points that the first grid needs. It is a double, since bad input can ask for any number. */
    public double pointsNeeded(Economy economy) {
        if (continuous) {
            double affordable = Math.max(step, topWage(economy) / 1000);
            return Math.ceil(uneven(economy, affordable).size() * affordable / step);
        }
        return stepsDown(economy) + 1 + stepsUp(economy);
    }

    /** The most points that fit within both limits. */
    public static int pointsAllowed(Economy economy) {
        int statesAPoint = economy.technology().houseSizes().size()
                * economy.risk().householdStates()
                * economy.risk().aggregateStates();
        return Math.min(POINT_LIMIT, STATE_LIMIT / statesAPoint);
    }

    public AssetGrid first(Economy economy) {
        return continuous
                ? uneven(economy, step)
                : new EvenGrid(step, -(int) stepsDown(economy), (int) stepsUp(economy));
    }

    /** The next grid to try, unless the top is fixed or the size limit is reached. */
    public Optional<AssetGrid> longer(Economy economy, AssetGrid grid) {
        return Optional.of(grid)
                .filter(any -> fixedTop.isEmpty())
                .map(any -> grid.doubled(pointsAllowed(economy)))
                .filter(longer -> longer.size() > grid.size());
    }

    /**
     * Where returns are so high that the rich outgrow every grid, each longer one adds interest that the government
     * must pay. Once g is negative and falling, seconds more of lengthening would only confirm the verdict.
     */
    public static boolean hopeless(LongRun longRun) {
        return (longRun.grid().continuous() || longRun.grid().size() > POINTS_TO_GIVE_UP) && longRun.g() < 0;
    }

    /** A step that few can afford in one period stops saving altogether, at this step and at half of it. */
    public Optional<String> tooCoarse(Economy economy) {
        double topWage = topWage(economy);
        return step > topWage / 3
                ? Optional.of("The asset grid is too coarse to trust: one step, " + Format.significant(step, 3)
                        + ", takes " + Format.share(step / topWage)
                        + " of a period's top wage. Lower assetStep to a tenth of that wage or less.")
                : Optional.empty();
    }

    /** With continuous saving g errs by up to a hundredth of a step, and utility from g is steep near zero. */
    public Optional<String> tooCoarseFor(double lowestG, LongRun longRun) {
        return continuous && lowestG >= 0 && lowestG < step / 3
                ? Optional.of(
                        "Spending falls to " + longRun.ofGnp(lowestG)
                                + ", so near zero that the grid's error shows in g and in welfare. The accuracy study says how much; a smaller grid step (assetStep) reduces it.")
                : Optional.empty();
    }

    /** Says that a share of households is near the top of a grid that was not lengthened. */
    public String binding(LongRun longRun, double nearTop) {
        AssetGrid grid = longRun.grid();
        String where = "The asset grid binds: " + Format.significant(100 * nearTop, 2)
                + "% of households come within a tenth of its top, " + Format.significant(grid.top(), 4)
                + ", so saving is understated and the results are approximate. ";
        if (fixedTop.isPresent()) {
            return where + "Raise the grid top (assetMax), or make it automatic.";
        }
        if (longer(longRun.economy(), grid).isPresent() && !hopeless(longRun)) {
            return where
                    + "A longer one would not fit with so many dates; shorten the dated policy, or raise assetStep.";
        }
        return where
                + (longer(longRun.economy(), grid).isPresent()
                        ? "It was not lengthened further, since g is negative and falls as it grows; set the grid top (assetMax) to go on."
                        : continuous
                                ? "It cannot be lengthened further: at these returns the richest households' wealth grows without end."
                                : "The grid is at its size limit of " + Format.count(grid.size())
                                        + " points; a larger assetStep reaches further.");
    }

    private double stepsDown(Economy economy) {
        Technology technology = economy.technology();
        return stepsIn(technology.resaleShare() * technology.largestHouse());
    }

    private double stepsUp(Economy economy) {
        if (fixedTop.isPresent()) {
            return Math.rint(fixedTop.getAsDouble() / step);
        }
        return Math.max(stepsIn(firstTop(economy)), FEWEST_STEPS);
    }

    private AssetGrid uneven(Economy economy, double fineness) {
        Technology technology = economy.technology();
        List<Double> limits = technology.houseSizes().stream()
                .map(house -> -technology.resaleShare() * house)
                .toList();
        return new UnevenGrid(
                fineness,
                topWage(economy),
                limits,
                fixedTop.orElse(UNEVEN_REACH * Math.max(firstTop(economy), FEWEST_STEPS * fineness)));
    }

    private static double firstTop(Economy economy) {
        return Math.max(HOUSES_TO_TOP * economy.technology().largestHouse(), WAGES_TO_TOP * topWage(economy));
    }

    static double topWage(Economy economy) {
        return Collections.max(economy.technology().wages());
    }

    private double stepsIn(double amount) {
        return Math.floor(AssetGrid.snapped(amount / step));
    }
}
