package macrolab.models.stabilizers.economy;

import static macrolab.models.stabilizers.economy.Variables.BI;
import static macrolab.models.stabilizers.economy.Variables.BONDS;
import static macrolab.models.stabilizers.economy.Variables.C;
import static macrolab.models.stabilizers.economy.Variables.CI;
import static macrolab.models.stabilizers.economy.Variables.D;
import static macrolab.models.stabilizers.economy.Variables.DEBT;
import static macrolab.models.stabilizers.economy.Variables.G;
import static macrolab.models.stabilizers.economy.Variables.GROWTH;
import static macrolab.models.stabilizers.economy.Variables.I;
import static macrolab.models.stabilizers.economy.Variables.K;
import static macrolab.models.stabilizers.economy.Variables.M;
import static macrolab.models.stabilizers.economy.Variables.N;
import static macrolab.models.stabilizers.economy.Variables.NI;
import static macrolab.models.stabilizers.economy.Variables.PA;
import static macrolab.models.stabilizers.economy.Variables.PB;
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

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/**
 * The aggregate economy, as residuals that are zero in equilibrium. Every method of solution uses these and no other.
 * The patient household's budget (2) is left out: it follows from the rest.
 */
public final class Equations {
    private final Economy economy;
    private final Economy.Taxes taxes;
    private final TaxSchedule tax;
    private final Rules rules;
    private final boolean lowerBound;
    private final double[] steady;
    private final double alpha;
    private final double mu;
    private final double theta;
    private final double zeta;

    /** @param steady the variables in the steady state, whose debt, purchases, transfer and rate are the policy's targets */
    public Equations(Economy economy, double[] steady, Rules rules, boolean lowerBound) {
        this.economy = economy;
        this.rules = rules;
        this.lowerBound = lowerBound;
        taxes = economy.taxes();
        tax = taxes.income();
        alpha = economy.technology().capitalShare();
        mu = economy.technology().markup();
        theta = rules.resetProbability();
        zeta = rules.adjustmentCost();
        this.steady = steady.clone();
        this.steady[PA] = steady[Y] / (1 - economy.preferences().patience() * (1 - theta));
        this.steady[PB] = this.steady[PA];
    }

    public double[] steady() {
        return steady.clone();
    }

    /** Every residual. The last rows hold the impatient households' aggregates, from which the caller subtracts their own totals. */
    public List<SparseGradient> all(
            SparseGradient[] last, SparseGradient[] now, SparseGradient[] next, SparseGradient[] shocks) {
        List<SparseGradient> all = new ArrayList<>(withoutExpectations(last, now, shocks));
        all.addAll(withExpectations(now, next, shocks));
        all.addAll(Arrays.asList(now).subList(CI, Variables.COUNT));
        return all;
    }

    public List<SparseGradient> withoutExpectations(
            SparseGradient[] last, SparseGradient[] now, SparseGradient[] shocks) {
        double delta = economy.technology().depreciation();
        double fixedCost = economy.technology().fixedCost();
        double skill = economy.risk().patientSkill();
        double psi1 = economy.preferences().workDisutility();
        double psi2 = economy.preferences().workCurvature();
        SparseGradient k = last[K];
        SparseGradient labour = now[N].multiply(skill).add(now[NI]);
        SparseGradient productivity = shocks[Shock.PRODUCTIVITY.index()].exp();
        SparseGradient production = productivity.multiply(k.pow(alpha)).multiply(labour.pow(1 - alpha));
        SparseGradient factorPayments = now[M].multiply(production);
        SparseGradient profit = now[Y].subtract(factorPayments).subtract(fixedCost);
        SparseGradient propertyTax = now[V].multiply(taxes.property());
        SparseGradient debt = last[DEBT].divide(now[PI]);
        SparseGradient logDebtRatio = debt.divide(steady[DEBT]).log();

        List<SparseGradient> all = new ArrayList<>();
        // (3) x = I b + w s̄ n + d
        SparseGradient interest = last[I].multiply(last[BONDS]).divide(now[PI]);
        SparseGradient earnings = now[W].multiply(now[N]).multiply(skill);
        all.add(residual(now[X], interest.add(earnings).add(now[D])));
        // (31) ψ1 n^ψ2 (1+τc) c = (1 − τ(x)) w s̄
        SparseGradient marginalCostOfWork = now[N].pow(psi2).multiply(now[C]).multiply(psi1 * (1 + taxes.sales()));
        all.add(residual(marginalCostOfWork, tax.kept(now[X]).multiply(now[W]).multiply(skill)));
        // (36) (r̂ + δ) k = α M F
        all.add(residual(now[R].multiply(taxes.capitalWedge()).add(delta).multiply(k), factorPayments.multiply(alpha)));
        // (37) w l = (1−α) M F
        all.add(residual(now[W].multiply(labour), factorPayments.multiply(1 - alpha)));
        // (40) p* = pA / pB
        all.add(residual(now[RESET], now[PA].divide(now[PB])));
        // (43) 1 = (1−θ) π^(1/(μ−1)) + θ p*^(1/(1−μ))
        SparseGradient unchangedPrices = now[PI].pow(1 / (mu - 1)).multiply(1 - theta);
        all.add(unchangedPrices
                .add(now[RESET].pow(1 / (1 - mu)).multiply(theta))
                .subtract(1));
        // (44) S y = F
        all.add(residual(now[S].multiply(now[Y]), production));
        // (45) S = (1−θ) S₋ π^(μ/(μ−1)) + θ p*^(μ/(1−μ))
        SparseGradient inheritedDispersion =
                last[S].multiply(now[PI].pow(mu / (mu - 1))).multiply(1 - theta);
        all.add(residual(
                now[S], inheritedDispersion.add(now[RESET].pow(mu / (1 - mu)).multiply(theta))));
        // k′ = (1 + γ) k
        all.add(residual(now[K], k.multiply(now[GROWTH].add(1))));
        // (19), (22), (38) d = (1−τk) (y − M F − ξ) + CF − τp v
        SparseGradient netProfit = profit.multiply(1 - taxes.corporate());
        all.add(residual(now[D], netProfit.add(cashFlow(now)).subtract(propertyTax)));
        // (23) B⁺ = (1 + I₋) B + g + TR + Te − revenue
        SparseGradient salesTax = now[C].add(now[CI]).multiply(taxes.sales());
        SparseGradient corporateTax =
                profit.multiply(taxes.corporate()).add(now[R].multiply(k).multiply(taxes.capitalWedge() - 1));
        SparseGradient proportionalTaxes = salesTax.add(propertyTax).add(corporateTax);
        SparseGradient revenue = proportionalTaxes.add(tax.owed(now[X])).add(now[TI]);
        SparseGradient outlays =
                debt.multiply(last[I].add(1)).add(now[G]).add(now[TR]).add(now[TE]);
        all.add(residual(now[DEBT], outlays.subtract(revenue)));
        // (24) B⁺ = b⁺ + bI⁺
        all.add(residual(now[DEBT], now[BONDS].add(now[BI])));
        // (25) g = ḡ (B/B̄)^γG
        SparseGradient purchases =
                logDebtRatio.multiply(rules.purchasesResponse()).exp().multiply(steady[G]);
        all.add(residual(now[G], purchases.add(shocks[Shock.STIMULUS])));
        // (26) Te = T̄e + γT ln(B/B̄)
        all.add(residual(
                now[TE], logDebtRatio.multiply(rules.transferResponse()).add(steady[TE])));
        // (27) I = Ī + φ ln π + ε
        SparseGradient taylorRate =
                now[PI].log().multiply(rules.inflationResponse()).add(steady[I]);
        all.add(residual(now[I], withLowerBound(taylorRate.add(shocks[Shock.MONETARY.index()]))));
        // (48) c + cI + g + investment = y − ξ
        SparseGradient investment = k.multiply(investmentCost(now[GROWTH]).add(delta));
        all.add(residual(now[C].add(now[CI]).add(now[G]).add(investment), now[Y].subtract(fixedCost)));
        return all;
    }

    public List<SparseGradient> withExpectations(SparseGradient[] now, SparseGradient[] next, SparseGradient[] shocks) {
        double patience = economy.preferences().patience();
        SparseGradient beta = shocks[Shock.THRIFT.index()].exp().multiply(patience);
        SparseGradient discount = beta.multiply(now[C]).divide(next[C]);
        // (33) λ = β (c/c′) (1 − τ(x′)) / (1 − τ(x))
        SparseGradient lambda = discount.multiply(tax.kept(next[X])).divide(tax.kept(now[X]));
        SparseGradient discountIfNotReset = lambda.multiply(1 - theta);
        double onePlusPropertyTax = 1 + taxes.property();

        List<SparseGradient> all = new ArrayList<>();
        // (32) 1 = β (c/c′) (1 + I (1 − τ(x′))) / π′
        SparseGradient netReturn = now[I].multiply(tax.kept(next[X])).add(1);
        all.add(discount.multiply(netReturn).divide(next[PI]).subtract(1));
        // (47) 1 + ζγ = λ (r′ + 1 − ζγ′²/2 + ζγ′(1+γ′)) / (1+τp)
        SparseGradient marginalCostOfCapital = now[GROWTH].multiply(zeta).add(1);
        SparseGradient growth = next[GROWTH];
        SparseGradient payoff = next[R].add(1)
                .add(growth.multiply(zeta))
                .add(growth.multiply(growth).multiply(zeta / 2));
        all.add(lambda.multiply(payoff)
                .divide(onePlusPropertyTax)
                .divide(marginalCostOfCapital)
                .subtract(1));
        // (41) pA = μ M y + (1−θ) λ π′^(μ/(μ−1)) pA′
        SparseGradient markup = shocks[Shock.MARKUP.index()].exp().multiply(mu);
        SparseGradient continuationA =
                discountIfNotReset.multiply(next[PI].pow(mu / (mu - 1))).multiply(next[PA]);
        all.add(residual(now[PA], markup.multiply(now[M]).multiply(now[Y]).add(continuationA))
                .divide(steady[PA]));
        // (42) pB = y + (1−θ) λ π′^(1/(μ−1)) pB′
        SparseGradient continuationB =
                discountIfNotReset.multiply(next[PI].pow(1 / (mu - 1))).multiply(next[PB]);
        all.add(residual(now[PB], now[Y].add(continuationB)).divide(steady[PB]));
        // (46) (1+τp) v = CF + λ v′
        all.add(residual(now[V].multiply(onePlusPropertyTax), cashFlow(now).add(lambda.multiply(next[V])))
                .divide(steady[V]));
        return all;
    }

    /** CF = r k − γ k − (ζ/2) γ² k, before the property tax. */
    private SparseGradient cashFlow(SparseGradient[] now) {
        return now[R].subtract(investmentCost(now[GROWTH])).multiply(now[K]).divide(now[GROWTH].add(1));
    }

    /** What growth costs, per unit of capital. */
    private SparseGradient investmentCost(SparseGradient growth) {
        return growth.add(growth.multiply(growth).multiply(zeta / 2));
    }

    private SparseGradient withLowerBound(SparseGradient rate) {
        return lowerBound && rate.getValue() < 0 ? SparseGradient.createConstant(0) : rate;
    }

    private static SparseGradient residual(SparseGradient left, SparseGradient right) {
        return left.subtract(right);
    }
}
