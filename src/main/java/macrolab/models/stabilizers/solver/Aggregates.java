package macrolab.models.stabilizers.solver;

import static macrolab.models.stabilizers.economy.Variables.BI;
import static macrolab.models.stabilizers.economy.Variables.BONDS;
import static macrolab.models.stabilizers.economy.Variables.C;
import static macrolab.models.stabilizers.economy.Variables.CI;
import static macrolab.models.stabilizers.economy.Variables.D;
import static macrolab.models.stabilizers.economy.Variables.DEBT;
import static macrolab.models.stabilizers.economy.Variables.G;
import static macrolab.models.stabilizers.economy.Variables.I;
import static macrolab.models.stabilizers.economy.Variables.K;
import static macrolab.models.stabilizers.economy.Variables.M;
import static macrolab.models.stabilizers.economy.Variables.N;
import static macrolab.models.stabilizers.economy.Variables.NI;
import static macrolab.models.stabilizers.economy.Variables.PI;
import static macrolab.models.stabilizers.economy.Variables.R;
import static macrolab.models.stabilizers.economy.Variables.RESET;
import static macrolab.models.stabilizers.economy.Variables.S;
import static macrolab.models.stabilizers.economy.Variables.TE;
import static macrolab.models.stabilizers.economy.Variables.TI;
import static macrolab.models.stabilizers.economy.Variables.TR;
import static macrolab.models.stabilizers.economy.Variables.V;
import static macrolab.models.stabilizers.economy.Variables.W;
import static macrolab.models.stabilizers.economy.Variables.X;
import static macrolab.models.stabilizers.economy.Variables.Y;

import java.util.function.DoubleUnaryOperator;
import macrolab.experiment.UnsolvedException;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.RootSearch;

/** Solves for the aggregate steady state, by iterating on the patient household's income x (Appendix E.2). */
public final class Aggregates {
    private static final double TOLERANCE = 1e-9;
    private static final double HIGHEST_INCOME = 1e6;

    /** The impatient households' {@link Flows} in the long run. */
    public interface Impatient {
        double[] at(double interest, double wage);
    }

    private final Economy economy;
    private final Impatient impatient;
    private final double[] s = new double[Variables.COUNT];

    private Aggregates(Economy economy, Impatient impatient) {
        this.economy = economy;
        this.impatient = impatient;
    }

    /** The {@link Variables} but pA and pB. The impatient were last asked about the prices in it. */
    public static double[] solve(Economy economy, Impatient impatient, Monitor monitor) {
        Aggregates aggregates = new Aggregates(economy, impatient);
        DoubleUnaryOperator excess = x -> {
            double gap = x - aggregates.impliedIncome(x);
            monitor.iteration("The steady state", Math.abs(gap));
            return gap;
        };
        RootSearch.Result income = new RootSearch(-HIGHEST_INCOME, HIGHEST_INCOME, 10, TOLERANCE)
                .find(excess, 0.65 * economy.risk().patientSkill(), 1);
        if (!income.found()) {
            throw new NotConvergedException(
                    "The steady state", income.evaluations(), Math.abs(income.value()), TOLERANCE);
        }
        if (!(aggregates.s[Y] > economy.technology().fixedCost())) {
            throw UnsolvedException.noEquilibrium("The fixed cost takes all that firms make.");
        }
        return aggregates.s;
    }

    /** The corporate tax: (39) less (38). */
    static double corporateTax(Economy economy, double[] steady) {
        return economy.taxes().corporate() * profit(economy, steady)
                + (economy.taxes().capitalWedge() - 1) * steady[R] * steady[K];
    }

    private static double profit(Economy economy, double[] steady) {
        return steady[Y] * (1 - steady[M]) - economy.technology().fixedCost();
    }

    private double impliedIncome(double x) {
        Economy.Technology technology = economy.technology();
        Economy.Taxes taxes = economy.taxes();
        double beta = economy.preferences().patience();
        double alpha = technology.capitalShare();
        s[X] = x;
        s[PI] = 1;
        s[RESET] = 1;
        s[S] = 1;
        s[I] = (1 / beta - 1) / (1 - taxes.income().rate(x));
        s[R] = (1 + taxes.property()) / beta - 1;
        s[M] = 1 / technology.markup();
        double intensity =
                Math.pow(alpha * s[M] / (s[R] * taxes.capitalWedge() + technology.depreciation()), 1 / (1 - alpha));
        s[W] = (1 - alpha) * s[M] * Math.pow(intensity, alpha);
        System.arraycopy(impatient.at(s[I], s[W]), 0, s, CI, Flows.IN_EQUATIONS);
        solveHours(intensity);
        s[V] = s[K] / beta;
        s[D] = (1 - taxes.corporate()) * profit(economy, s) + s[R] * s[K] - taxes.property() * s[V];
        s[BONDS] = s[DEBT] - s[BI];
        double revenue = taxes.sales() * (s[C] + s[CI])
                + taxes.property() * s[V]
                + corporateTax(economy, s)
                + taxes.income().owed(x)
                + s[TI];
        s[TE] = revenue - s[I] * s[DEBT] - s[G] - s[TR];
        return s[I] * s[BONDS] + s[W] * economy.risk().patientSkill() * s[N] + s[D];
    }

    /** (31), with consumption as what the resource constraint leaves. */
    private void solveHours(double intensity) {
        Economy.Preferences preferences = economy.preferences();
        double reward = (1 - economy.taxes().income().rate(s[X]))
                * s[W]
                * economy.risk().patientSkill();
        double weight = preferences.workDisutility() * (1 + economy.taxes().sales());
        DoubleUnaryOperator excess = log -> {
            produce(Math.exp(log), intensity);
            return s[C] > 0
                    ? Math.log(weight * s[C] / reward) + preferences.workCurvature() * log
                    : Double.NEGATIVE_INFINITY;
        };
        RootSearch.Result logHours = new RootSearch(-30, 10, 1, 1e-13).find(excess, -1, 3);
        if (!(Math.abs(logHours.value()) < 1e-9)) {
            throw UnsolvedException.noEquilibrium(
                    "However much the patient household works, purchases, depreciation and the fixed cost leave it nothing to consume.");
        }
    }

    private void produce(double hours, double intensity) {
        Economy.Technology technology = economy.technology();
        double labour = economy.risk().patientSkill() * hours + s[NI];
        s[N] = hours;
        s[K] = intensity * labour;
        s[Y] = Math.pow(intensity, technology.capitalShare()) * labour;
        double gdp = s[Y] - technology.fixedCost();
        s[G] = economy.budget().purchases() * economy.budget().ofGdp().orElse(gdp);
        s[DEBT] = economy.budget().debt() * economy.budget().ofGdp().orElse(gdp);
        s[C] = gdp - technology.depreciation() * s[K] - s[G] - s[CI];
    }
}
