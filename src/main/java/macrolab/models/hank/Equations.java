package macrolab.models.hank;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import macrolab.experiment.Format;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.numerics.Monitor;
import macrolab.numerics.Roots;
import macrolab.numerics.sequence.AggregateBlock;
import macrolab.numerics.sequence.Wiring;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/** The economy beside its households, in changes from the steady state. The shocks are v, dG and the transfer. */
record Equations(Calibration steady, double kappa, double phi, double psi) {
    static final int Y = 0;
    static final int PI = 1;
    static final int I = 2;
    static final int R = 3;
    static final int Z = 4;
    static final int C = 5;
    static final int B = 6;
    static final int COUNT = 7;
    static final Wiring WIRING =
            new Wiring(COUNT, List.of(new Wiring.Input(R, 1), new Wiring.Input(Z, 0)), B, 1, OptionalInt.of(Y));

    static Equations of(Settings settings) {
        return new Equations(
                Calibration.of(settings),
                settings.number(Parameters.SLOPE),
                settings.number(Parameters.INFLATION_RESPONSE),
                settings.number(Parameters.DEBT_RESPONSE));
    }

    /** Unequal households hold the debt: their saving is subtracted from this equation. */
    AggregateBlock unequal() {
        return closedBy((now, next) -> now[B]);
    }

    /** A share λ spend their income, and the rest follow an Euler equation. With λ = 0 they are one representative agent. */
    AggregateBlock twoAgents(double lambda) {
        double ofSavers = 1 - steady.purchases() - lambda * steady.income();
        double sensitivity = ofSavers / steady.riskAversion() / (1 + steady.r());
        Function<SparseGradient[], SparseGradient> savers = x -> x[C].subtract(x[Z].multiply(lambda));
        return closedBy(
                (now, next) -> savers.apply(next).subtract(savers.apply(now)).subtract(now[R].multiply(sensitivity)));
    }

    private AggregateBlock closedBy(BiFunction<SparseGradient[], SparseGradient[], SparseGradient> demand) {
        double r = steady.r();
        AggregateBlock.Equations all = (last, now, next, shocks) -> {
            SparseGradient purchases = shocks[1];
            SparseGradient netTaxes = last[B].multiply(psi).subtract(shocks[2]);
            SparseGradient owed = last[B].multiply(1 + r).add(last[R].multiply(steady.debt()));
            return List.of(
                    now[B].subtract(owed.add(purchases).subtract(netTaxes)),
                    now[PI].subtract(now[Y].multiply(kappa).add(next[PI].divide(1 + r))),
                    now[I].subtract(now[PI].multiply(phi).add(shocks[0])),
                    now[R].subtract(now[I].subtract(next[PI])),
                    now[Z].subtract(now[Y].subtract(netTaxes)),
                    now[C].subtract(now[Y].subtract(purchases)),
                    demand.apply(now, next));
        };
        return new AggregateBlock(all, new double[COUNT], 3);
    }

    /** Without unequal households, the Taylor principle must hold or prices be fixed, and debt must be repaid. */
    boolean suitsTwoAgents() {
        return (phi > 1 || kappa == 0) && psi > steady.r();
    }

    /** @throws UnsolvedException if there are many bounded paths, or none */
    void requireDeterminacy(Households households, Monitor monitor) {
        int windingNumber = households.jacobians().windingNumber(unequal(), monitor);
        if (windingNumber != 0) {
            String verdict = windingNumber < 0 ? "Many paths are equilibria. " : "No path stays bounded. ";
            String doubt = households.outlastHorizon()
                    ? " Households are so patient that a longer horizon may say otherwise."
                    : "";
            String cause = cause(rules -> households.jacobians().windingNumber(rules.unequal(), monitor) == 0);
            throw new UnsolvedException(Status.INDETERMINATE, verdict + cause + doubt);
        }
    }

    private String cause(Predicate<Equations> passes) {
        OptionalDouble response = phi > 1
                ? OptionalDouble.empty()
                : Roots.leastPassing(x -> passes.test(new Equations(steady, kappa, x, psi)), phi, 10);
        if (response.isPresent()) {
            return "The response to inflation must be above about " + Format.fixed(response.getAsDouble(), 2) + ".";
        }
        OptionalDouble speed = Roots.leastPassing(x -> passes.test(new Equations(steady, kappa, phi, x)), psi, 1);
        return "Interest adds more to debt than households care to hold."
                + (speed.isEmpty()
                        ? ""
                        : " The speed of repayment must be above about " + Format.fixed(speed.getAsDouble(), 2) + ".");
    }
}
