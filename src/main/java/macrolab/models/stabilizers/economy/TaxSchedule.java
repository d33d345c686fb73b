package macrolab.models.stabilizers.economy;

import macrolab.experiment.exhibits.Numbers;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/** The income tax (4): a marginal rate τ(x) on taxable income x, and the tax owed T(x) = ∫τ. */
public sealed interface TaxSchedule {
    double owed(double income);

    double rate(double income);

    /** τ′(x). */
    double steepness(double income);

    default SparseGradient owed(SparseGradient income) {
        double x = income.getValue();
        return income.subtract(x).multiply(rate(x)).add(owed(x));
    }

    /** 1 − τ(x). */
    default SparseGradient kept(SparseGradient income) {
        double x = income.getValue();
        return income.subtract(x).multiply(-steepness(x)).add(1 - rate(x));
    }

    /**
     * τ = top · (1 − q³) + shift, where q falls from 1 at no income to 0 at the top income.
     *
     * @param shift is added to the rate at every income
     */
    record Cubic(double topRate, double topIncome, double shift) implements TaxSchedule {
        public static Cubic flat(double rate) {
            return new Cubic(0, 1, rate);
        }

        @Override
        public double owed(double income) {
            double q = q(income);
            return shift * income + (income > 0 ? topRate * (income - topIncome * (1 - q * q * q * q) / 4) : 0);
        }

        @Override
        public double rate(double income) {
            double q = q(income);
            return shift + topRate * (1 - q * q * q);
        }

        @Override
        public double steepness(double income) {
            double q = q(income);
            return income > 0 ? 3 * topRate * q * q / topIncome : 0;
        }

        private double q(double income) {
            // Unlike a division, the reciprocal need not wait for the income in Newton's loop.
            return income <= 0 ? 1 : income >= topIncome ? 0 : 1 - income * (1 / topIncome);
        }
    }

    /** Marginal rates joined by straight lines, from an income of 0, and level beyond the ends. */
    record Tabulated(Numbers incomes, Numbers rates) implements TaxSchedule {
        @Override
        public double owed(double income) {
            int last = below(income);
            double owed = (income - incomes.get(last)) * (rates.get(last) + rate(income)) / 2;
            for (int i = 0; i < last; i++) {
                owed += (incomes.get(i + 1) - incomes.get(i)) * (rates.get(i) + rates.get(i + 1)) / 2;
            }
            return owed;
        }

        @Override
        public double rate(double income) {
            int i = below(income);
            return rates.get(i) + steepness(income) * (income - incomes.get(i));
        }

        @Override
        public double steepness(double income) {
            int i = below(income);
            return income <= 0 || i + 1 == incomes.size()
                    ? 0
                    : (rates.get(i + 1) - rates.get(i)) / (incomes.get(i + 1) - incomes.get(i));
        }

        private int below(double income) {
            int i = 0;
            while (i + 1 < incomes.size() && incomes.get(i + 1) <= income) {
                i++;
            }
            return i;
        }
    }
}
