package macrolab.models.bewley.economy;

import macrolab.experiment.timing.Timing;

/**
 * The government's policy in one period. Its budget is G + T + (1 + r) B = τk r (K + B) + τl w L + B′.
 *
 * @param debt B′, what it owes at the end of the period
 */
public record Fiscal(double capitalTax, double labourTax, double transfer, double purchases, double debt) {
    static final Fiscal NONE = new Fiscal(0, 0, 0, 0, 0);

    double of(Instrument instrument) {
        return switch (instrument) {
            case TRANSFER -> transfer;
            case LABOUR_TAX -> labourTax;
            case CAPITAL_TAX -> capitalTax;
            case PURCHASES -> purchases;
        };
    }

    public Fiscal with(Instrument instrument, double value) {
        return new Fiscal(
                instrument == Instrument.CAPITAL_TAX ? value : capitalTax,
                instrument == Instrument.LABOUR_TAX ? value : labourTax,
                instrument == Instrument.TRANSFER ? value : transfer,
                instrument == Instrument.PURCHASES ? value : purchases,
                debt);
    }

    Fiscal toward(Fiscal other, double weight) {
        return new Fiscal(
                Timing.between(capitalTax, other.capitalTax, weight),
                Timing.between(labourTax, other.labourTax, weight),
                Timing.between(transfer, other.transfer, weight),
                Timing.between(purchases, other.purchases, weight),
                Timing.between(debt, other.debt, weight));
    }

    /** With one instrument set so that the budget holds. */
    Fiscal balanced(Instrument by, double capitalIncome, double earnings, double debtService) {
        Fiscal rest = with(by, 0);
        double outlays = rest.purchases + rest.transfer + debtService;
        double deficit = outlays - debt - rest.capitalTax * capitalIncome - rest.labourTax * earnings;
        double yield = switch (by) {
            case TRANSFER, PURCHASES -> -1;
            case LABOUR_TAX -> earnings;
            case CAPITAL_TAX -> capitalIncome;
        };
        return with(by, deficit == 0 ? 0 : deficit / yield);
    }
}
