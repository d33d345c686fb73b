package macrolab.models.health;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import macrolab.experiment.UnsolvedException;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import org.jspecify.annotations.Nullable;

/** A stationary equilibrium (Definition 2.1.1). */
final class SteadyState {
    private static final double USUAL_POPULATION = 2.07;

    private final Markets markets;
    private final Monitor monitor;
    private List<Outlook> ofOld = List.of();
    private List<Outlook> ofMiddle = List.of();
    private @Nullable Ledger ledger;

    private SteadyState(Markets markets, double[] start, Monitor monitor) {
        this.markets = markets;
        this.monitor = monitor;
        try {
            Markets.solve("The steady state", this::residuals, start, monitor);
        } catch (NotConvergedException e) {
            throw explained(e);
        }
        Markets.requireLiveable(ledger());
    }

    /** G is what the taxes leave. */
    static SteadyState baseline(Economy economy, Monitor monitor) {
        double perHead = Terms.output(economy, 1) / USUAL_POPULATION;
        SteadyState steady = new SteadyState(
                new Markets(economy, Optional.empty()),
                new double[] {0, Math.log(USUAL_POPULATION), Math.log(0.1 * perHead), Math.log(1.6 * perHead)},
                monitor);
        if (steady.anchors().purchases() < 0) {
            throw UnsolvedException.noEquilibrium(
                    "The taxes do not cover the government's health spending, and its purchases cannot be negative.");
        }
        return steady;
    }

    static SteadyState reform(Economy economy, SteadyState baseline, Monitor monitor) {
        Markets markets = new Markets(economy, Optional.of(baseline.anchors()));
        return new SteadyState(markets, markets.unknowns(baseline.ledger().terms()), monitor);
    }

    Markets markets() {
        return markets;
    }

    Ledger ledger() {
        return requireNonNull(ledger);
    }

    Anchors anchors() {
        Anchors used = ledger().terms().anchors;
        return markets.anchors().orElseGet(() -> new Anchors(used.gdpPerHead(), used.topIncome(), ledger().surplus()));
    }

    /** By risk type, the value of entering an age after youth. */
    List<Outlook> outlook(Age age) {
        return age == Age.OLD ? ofOld : ofMiddle;
    }

    /** The gaps in the conditions of {@link Markets#NAMES}, as shares. The baseline's budget holds by the choice of G. */
    double[] gaps() {
        double[] gaps =
                Arrays.stream(markets.residuals(ledger())).map(Math::abs).toArray();
        gaps[Markets.UNKNOWNS - 1] = Math.abs(ledger().surplus() - anchors().purchases()) / ledger().terms().output;
        return gaps;
    }

    /** (2.22) as a share of output. It is not imposed: G + C + medical + S = Y + endowments + (1+r) S / (1+n). */
    double resourceGap() {
        Economy economy = markets.economy();
        double saving = ledger().total(life -> life.choice().saving());
        double uses = anchors().purchases()
                + saving
                + ledger().total(life ->
                        life.choice().consumption() + life.choice().bill());
        double sources = ledger().terms().output
                + ledger().young().total(life -> life.situation().resources())
                + (1 + economy.firm().interest())
                        * saving
                        / (1 + economy.people().growth());
        return Math.abs(uses - sources) / ledger().terms().output;
    }

    private double[] residuals(double[] unknowns) {
        Terms terms = markets.terms(unknowns);
        if (!terms.usable()) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        }
        ofOld = Outlook.ofEntering(Age.OLD, terms, Outlook.AFTER_DEATH, monitor);
        ofMiddle = Outlook.ofEntering(Age.MIDDLE, terms, ofOld, monitor);
        Cohort young = Cohort.newborn(terms, ofMiddle, monitor);
        Cohort middle = young.aged(terms, ofOld, monitor);
        Cohort old = middle.aged(terms, Outlook.AFTER_DEATH, monitor);
        ledger = new Ledger(terms, young, middle, old, new Ledger(terms, young, middle, old, 0).estatesLeft());
        return markets.residuals(ledger);
    }

    /** A search that ends with the budget short at a very high tax has run over the top of the Laffer curve. */
    private RuntimeException explained(NotConvergedException failure) {
        if (ledger == null) {
            return UnsolvedException.noEquilibrium("The taxes take all of the last hour's pay.");
        }
        Markets.requireLiveable(ledger);
        Terms terms = ledger.terms();
        boolean steep = terms.steep();
        return markets.anchors().isPresent()
                        && steep
                        && ledger.surplus() < anchors().purchases() - 1e-3 * terms.output
                ? UnsolvedException.noEquilibrium(
                        "No " + markets.economy().policy().financedBy().label.toLowerCase(Locale.ROOT)
                                + " was found that pays for it: as the rate rises, work falls away and the budget stays short.")
                : failure;
    }
}
