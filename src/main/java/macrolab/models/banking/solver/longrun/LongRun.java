package macrolab.models.banking.solver.longrun;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import macrolab.experiment.Format;
import macrolab.experiment.UnsolvedException;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.Monitor;

/** An economy's steady state or, with aggregate shocks, its long-run mean. */
public final class LongRun {
    private final DecisionRules rules;
    private final double[] measure;
    private final CrossSection crossSection;
    private final double estateHouses;
    private final double[] aggregateShares;
    private final Map<Aggregate, Double> means = new ConcurrentHashMap<>();

    /** @throws UnsolvedException if a newborn has no feasible plan */
    LongRun(DecisionRules rules, Monitor monitor) {
        this.rules = rules;
        requireSolventNewborns();
        measure = StationaryDistribution.of(rules, monitor);
        crossSection = new CrossSection(rules, measure);
        aggregateShares = economy().risk().aggregateShares();
        estateHouses = crossSection.totalOfTheDying(Decision::nextHouse);
    }

    public DecisionRules rules() {
        return rules;
    }

    public Economy economy() {
        return rules.economy();
    }

    public StateSpace space() {
        return rules.space();
    }

    public AssetGrid grid() {
        return rules.space().grid();
    }

    public CrossSection crossSection() {
        return crossSection;
    }

    /** The long-run probability of each z. */
    public double[] aggregateShares() {
        return aggregateShares.clone();
    }

    public double mass(int state) {
        return measure[state];
    }

    /** The housing that each night's dead leave behind. */
    public double estateHouses() {
        return estateHouses;
    }

    /** What that housing fetches. (24) leaves it out, which is right only while retirees alone die. */
    public double estateSales() {
        return economy().technology().resaleShare() * estateHouses;
    }

    public double mean(Aggregate aggregate) {
        return means.computeIfAbsent(
                aggregate, key -> crossSection.total(key::of) + (key == Aggregate.G ? estateSales() : 0));
    }

    /** Public consumption, from market clearing. */
    public double g() {
        return mean(Aggregate.G);
    }

    public double gnp() {
        return mean(Aggregate.GNP);
    }

    public double annualGnp() {
        return Economy.PERIODS_A_YEAR * gnp();
    }

    private void requireSolventNewborns() {
        StateSpace space = space();
        for (int e = 0; e < space.shocks(); e++) {
            boolean born = economy().risk().newborn().get(e % space.householdStates()) > 0;
            if (born && !rules.feasible(space.state(space.birthPosition(), e))) {
                boolean taxedAway = economy().policy().stream().anyMatch(policy -> policy.taxRate() == 1);
                throw UnsolvedException.noEquilibrium(
                        "No plan keeps a newborn household's consumption above zero for life. "
                                + (taxedAway
                                        ? "The tax takes all earnings: lower it."
                                        : "On a grid, a retiree whose deposits do not grow must run them down, and with"
                                                + " nothing left needs the transfer: raise it above zero."));
            }
        }
    }

    /** An amount in words. */
    public String ofGnp(double amount) {
        return gnp() > 0
                ? Format.significant(100 * amount / gnp(), 3) + "% of GNP"
                : Format.significant(amount, 3) + " a head";
    }
}
