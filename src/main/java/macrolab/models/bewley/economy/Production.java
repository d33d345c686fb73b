package macrolab.models.bewley.economy;

import java.util.OptionalDouble;
import macrolab.experiment.timing.Timing;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Aiyagari's market: households hold the capital of a firm that makes Y = Z K^α L^(1−α), and the government's debt.
 *
 * @param fiscal its entry for the balancing instrument is ignored
 * @param debtShare the long run's debt as a share of a period's output, in place of the fiscal policy's
 */
public record Production(
        double productivity,
        double capitalShare,
        double depreciation,
        Fiscal fiscal,
        Instrument balancedBy,
        OptionalDouble debtShare)
        implements Market {
    @Override
    public int lag() {
        return 1;
    }

    @Override
    public double level(Accounts accounts) {
        return accounts.capital();
    }

    @Override
    public double lowestRate() {
        return -depreciation * (balancedBy == Instrument.CAPITAL_TAX ? 1 : 1 - fiscal.capitalTax());
    }

    @Override
    public double steadyLevel(double rate, double labour) {
        return labour
                * (balancedBy == Instrument.CAPITAL_TAX
                        ? intensityThatBalances(rate, labour)
                        : intensity(rate / (1 - fiscal.capitalTax())));
    }

    @Override
    public Accounts accounts(double capital, double labour, double debt) {
        return accounts(capital, labour, debt, 0);
    }

    @Override
    public Accounts atRate(double interestRate, double assets, double labour, double debt) {
        double capital = labour * intensity(interestRate);
        return accounts(capital, labour, debt, assets - capital - debt);
    }

    private Accounts accounts(double capital, double labour, double debt, double abroad) {
        double output = productivity * Math.pow(capital, capitalShare) * Math.pow(labour, 1 - capitalShare);
        double r = capitalShare * output / capital - depreciation;
        double w = (1 - capitalShare) * output / labour;
        Fiscal policy = fiscal.balanced(balancedBy, r * (capital + debt + abroad), w * labour, (1 + r) * debt);
        Prices prices =
                new Prices(1 + (1 - policy.capitalTax()) * r, 1, (1 - policy.labourTax()) * w, policy.transfer());
        return new Accounts(prices, r, w, capital, labour, output, debt, policy, abroad);
    }

    @Override
    public double savingSlope(double nextCapital) {
        return nextCapital;
    }

    @Override
    public Market untaxed() {
        return with(Fiscal.NONE);
    }

    @Override
    public Market owingAt(double output) {
        return debtShare.isEmpty()
                ? this
                : with(new Fiscal(
                        fiscal.capitalTax(),
                        fiscal.labourTax(),
                        fiscal.transfer(),
                        fiscal.purchases(),
                        debtShare.getAsDouble() * output));
    }

    @Override
    public double savingDemanded(double nextCapital) {
        return nextCapital + debt();
    }

    @Override
    public double debt() {
        return fiscal.debt();
    }

    @Override
    public Market settled(Accounts accounts) {
        return with(accounts.fiscal());
    }

    @Override
    public Market toward(Market other, double weight) {
        Production end = (Production) other.home();
        Market between = new Production(
                Timing.between(productivity, end.productivity, weight),
                Timing.between(capitalShare, end.capitalShare, weight),
                Timing.between(depreciation, end.depreciation, weight),
                fiscal.toward(end.fiscal, weight),
                end.balancedBy,
                OptionalDouble.empty());
        return other instanceof Open open ? new Open(between, open.interestRate()) : between;
    }

    private Production with(Fiscal policy) {
        return new Production(productivity, capitalShare, depreciation, policy, balancedBy, OptionalDouble.empty());
    }

    /** The K/L at which the firm pays r. */
    public double intensity(double r) {
        return Math.pow(capitalShare * productivity / (r + depreciation), 1 / (1 - capitalShare));
    }

    /**
     * The K/L at which the capital tax pays the bills and leaves savers their rate. Revenue is hump-shaped in K/L,
     * and this is the root with more capital: the good side of the Laffer curve.
     */
    private double intensityThatBalances(double rate, double labour) {
        double bills = (fiscal.purchases() + fiscal.transfer() + rate * debt()) / labour;
        double taxable =
                (capitalShare + fiscal.labourTax() * (1 - capitalShare) - rate * debtShare.orElse(0)) * productivity;
        UnivariateFunction surplus = k -> taxable * Math.pow(k, capitalShare) - (depreciation + rate) * k - bills;
        double peak = Math.pow(capitalShare * taxable / (depreciation + rate), 1 / (1 - capitalShare));
        if (!(surplus.value(peak) > 0)) {
            return Double.NaN;
        }
        double beyond = 2 * peak;
        while (surplus.value(beyond) > 0) {
            beyond *= 2;
        }
        return Double.isFinite(beyond) ? new BrentSolver(1e-15, 0, 0).solve(1000, surplus, peak, beyond) : Double.NaN;
    }
}
