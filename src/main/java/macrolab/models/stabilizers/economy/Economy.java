package macrolab.models.stabilizers.economy;

import java.util.OptionalDouble;
import macrolab.numerics.Vectors;

/** Everything that fixes the steady state. Rates are shares, per quarter. */
public record Economy(
        Preferences preferences,
        Technology technology,
        Taxes taxes,
        Transfers transfers,
        ShockProcess risk,
        Budget budget,
        Grid grid) {
    /**
     * (1): ln c − ψ1 n^(1+ψ2) / (1+ψ2), discounted by β for the patient and β̂ for the impatient.
     */
    public record Preferences(double patience, double impatientPatience, double workDisutility, double workCurvature) {
        public double utility(double consumption, double hours) {
            return Math.log(consumption)
                    - (hours > 0 ? workDisutility * Math.pow(hours, 1 + workCurvature) / (1 + workCurvature) : 0);
        }
    }

    /** α, δ, μ and ξ. */
    public record Technology(double capitalShare, double depreciation, double markup, double fixedCost) {}

    /** τ(x), τc, τp, τk and υ. */
    public record Taxes(TaxSchedule income, double sales, double property, double corporate, double deductible) {
        /** r̂ / r: capital costs firms more than its rent, which they can deduct only in part. */
        public double capitalWedge() {
            return (1 - deductible * corporate) / (1 - corporate);
        }
    }

    /** T̄u, s̄u and T̄s. */
    public record Transfers(double benefit, double benefitCap, double safetyNet) {}

    /**
     * ḡ and B̄, as shares of quarterly GDP.
     *
     * @param ofGdp the GDP that they are shares of: the baseline's in a reform, and otherwise the economy's own
     */
    public record Budget(double purchases, double debt, OptionalDouble ofGdp) {}

    /** Levels of bonds from 0 to the top, denser near 0. */
    public record Grid(int points, double top) {
        private static final double EVEN_STRETCH = 0.1;

        public double[] levels() {
            return Vectors.tabulate(
                    points, j -> EVEN_STRETCH * Math.expm1(Math.log1p(top / EVEN_STRETCH) * j / (points - 1)));
        }
    }

    public Economy with(TaxSchedule schedule) {
        Taxes changed = new Taxes(schedule, taxes.sales(), taxes.property(), taxes.corporate(), taxes.deductible());
        return new Economy(preferences, technology, changed, transfers, risk, budget, grid);
    }

    public Economy withPoints(int points) {
        return new Economy(preferences, technology, taxes, transfers, risk, budget, new Grid(points, grid.top()));
    }

    /** With purchases and debt measured against another economy's GDP. */
    public Economy anchoredTo(double gdp) {
        Budget anchored = new Budget(budget.purchases(), budget.debt(), OptionalDouble.of(gdp));
        return new Economy(preferences, technology, taxes, transfers, risk, anchored, grid);
    }

    /** Tu, which is taxed. */
    public double benefit(int type) {
        return risk.status(type) == ShockProcess.UNEMPLOYED
                ? transfers.benefit() * Math.min(risk.skill(type), transfers.benefitCap())
                : 0;
    }

    /** Ts, which is not. */
    public double safetyNet(int type) {
        return risk.status(type) == ShockProcess.NEEDY ? transfers.safetyNet() : 0;
    }
}
