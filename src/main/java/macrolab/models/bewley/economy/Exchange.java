package macrolab.models.bewley.economy;

import macrolab.experiment.timing.Timing;

/** Huggett's market: households lend to one another, by a bond. A tax on endowments pays for any that the government issues. */
public record Exchange(double productivity, double debt) implements Market {
    @Override
    public int lag() {
        return 0;
    }

    @Override
    public double level(Accounts accounts) {
        return accounts.prices().bondPrice();
    }

    @Override
    public double lowestRate() {
        return -1;
    }

    @Override
    public double steadyLevel(double rate, double labour) {
        return 1 / (1 + rate);
    }

    /** The government's budget is B = q B′ + τ Z L. */
    @Override
    public Accounts accounts(double bondPrice, double labour, double owed) {
        double output = productivity * labour;
        double tax = (owed - bondPrice * debt) / output + 0.0;
        Prices prices = new Prices(1, bondPrice, (1 - tax) * productivity, 0);
        return new Accounts(
                prices, prices.rate(), productivity, 0, labour, output, owed, new Fiscal(0, tax, 0, 0, debt), 0);
    }

    @Override
    public Accounts atRate(double interestRate, double assets, double labour, double owed) {
        return accounts(1 / (1 + interestRate), labour, owed).holding(assets);
    }

    @Override
    public double savingSlope(double bondPrice) {
        return 0;
    }

    @Override
    public Market untaxed() {
        return new Exchange(productivity, 0);
    }

    @Override
    public double savingDemanded(double bondPrice) {
        return debt;
    }

    @Override
    public Market settled(Accounts accounts) {
        return this;
    }

    @Override
    public Market toward(Market other, double weight) {
        Exchange end = (Exchange) other.home();
        Market between = new Exchange(
                Timing.between(productivity, end.productivity, weight), Timing.between(debt, end.debt, weight));
        return other instanceof Open open ? new Open(between, open.interestRate()) : between;
    }
}
