package macrolab.models.health.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import macrolab.experiment.UnsolvedException;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Anchors;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.economy.Prices;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import org.jspecify.annotations.Nullable;

/** A stationary equilibrium (Definition 2.1.1). */
public final class SteadyState {
    private static final double USUAL_POPULATION = 2.07;

    private final Markets markets;
    private final Monitor monitor;
    private List<ContinuationValue> ofOld = List.of();
    private List<ContinuationValue> ofMiddle = List.of();
    private @Nullable PeriodAllocation allocation;

    private SteadyState(Markets markets, double[] start, Monitor monitor) {
        this.markets = markets;
        this.monitor = monitor;
        try {
            Markets.solve("The steady state", this::residuals, start, monitor);
        } catch (NotConvergedException e) {
            throw explained(e);
        }
        Markets.requireLiveable(allocation());
    }

    /** G is what the taxes leave. */
    static SteadyState baseline(Economy economy, Monitor monitor) {
        double perHead = Prices.output(economy, 1) / USUAL_POPULATION;
        double[] start = {0, Math.log(USUAL_POPULATION), Math.log(0.1 * perHead), Math.log(1.6 * perHead)};
        SteadyState steady = new SteadyState(new Markets(economy, Optional.empty()), start, monitor);
        if (steady.anchors().purchases() < 0) {
            throw UnsolvedException.noEquilibrium(
                    "The taxes do not cover the government's health spending, and its purchases cannot be negative.");
        }
        return steady;
    }

    static SteadyState reform(Economy economy, SteadyState baseline, Monitor monitor) {
        Markets markets = new Markets(economy, Optional.of(baseline.anchors()));
        return new SteadyState(markets, markets.unknowns(baseline.allocation().prices()), monitor);
    }

    Markets markets() {
        return markets;
    }

    public PeriodAllocation allocation() {
        return requireNonNull(allocation);
    }

    public Anchors anchors() {
        Anchors used = allocation().prices().anchors;
        return markets.anchors()
                .orElseGet(() -> new Anchors(
                        used.gdpPerHead(), used.topIncome(), allocation().surplus()));
    }

    /** By risk type, the value of entering an age after youth. */
    List<ContinuationValue> continuation(Age age) {
        return age == Age.OLD ? ofOld : ofMiddle;
    }

    /** The gaps in the conditions of {@link Markets#NAMES}, as shares. The baseline's budget holds by the choice of G. */
    public double[] gaps() {
        double[] gaps =
                Arrays.stream(markets.residuals(allocation())).map(Math::abs).toArray();
        gaps[Markets.UNKNOWNS - 1] = Math.abs(allocation().surplus() - anchors().purchases())
                / allocation().prices().output;
        return gaps;
    }

    /** (2.22) as a share of output. It is not imposed: G + C + medical + S = Y + endowments + (1+r) S / (1+n). */
    public double resourceGap() {
        Economy economy = markets.economy();
        PeriodAllocation now = allocation();
        double saving = now.sum(Choice::saving);
        double uses = anchors().purchases()
                + saving
                + now.under(Cover.PRIVATE, choice -> now.prices().wasted())
                + now.sum(choice -> choice.consumption() + choice.bill());
        double endowments = now.young().total(life -> life.situation().resources());
        double stored =
                (1 + economy.firm().interest()) * saving / (1 + economy.people().growth());
        return Math.abs(uses - (now.prices().output + endowments + stored)) / now.prices().output;
    }

    private double[] residuals(double[] unknowns) {
        Prices prices = markets.prices(unknowns);
        if (!prices.usable()) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        }
        ofOld = ContinuationValue.ofEntering(Age.OLD, prices, ContinuationValue.AFTER_DEATH, monitor);
        ofMiddle = ContinuationValue.ofEntering(Age.MIDDLE, prices, ofOld, monitor);
        Cohort young = Cohort.newborn(prices, ofMiddle, monitor);
        Cohort middle = young.aged(prices, ofOld, monitor);
        Cohort old = middle.aged(prices, ContinuationValue.AFTER_DEATH, monitor);
        allocation = new PeriodAllocation(
                prices, young, middle, old, new PeriodAllocation(prices, young, middle, old, 0).estatesLeft());
        return markets.residuals(allocation);
    }

    /** A search that ends with the budget short at a very high tax has run over the top of the Laffer curve. */
    private RuntimeException explained(NotConvergedException failure) {
        if (allocation == null) {
            return UnsolvedException.noEquilibrium("The taxes take all of the last hour's pay.");
        }
        Markets.requireLiveable(allocation);
        Prices prices = allocation.prices();
        return markets.anchors().isPresent()
                        && prices.steep()
                        && allocation.surplus() < anchors().purchases() - 1e-3 * prices.output
                ? UnsolvedException.noEquilibrium(
                        "No " + markets.economy().policy().financedBy().label.toLowerCase(Locale.ROOT)
                                + " was found that pays for it: as the rate rises, work falls away and the budget stays short.")
                : failure;
    }
}
