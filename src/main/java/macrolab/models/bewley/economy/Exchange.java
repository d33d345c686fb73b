package macrolab.models.bewley.economy;

import macrolab.experiment.timing.Timing;

/** Huggett's market: households lend to one another, by a bond in zero net supply. */
public record Exchange(double productivity) implements Market {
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

    @Override
    public Accounts accounts(double bondPrice, double labour, double debt) {
        Prices prices = new Prices(1, bondPrice, productivity, 0);
        return new Accounts(prices, prices.rate(), productivity, 0, labour, productivity * labour, 0, Fiscal.NONE);
    }

    @Override
    public double savingDemanded(double bondPrice) {
        return 0;
    }

    @Override
    public double debt() {
        return 0;
    }

    @Override
    public Market settled(Accounts accounts) {
        return this;
    }

    @Override
    public Market toward(Market other, double weight) {
        return new Exchange(Timing.between(productivity, ((Exchange) other).productivity, weight));
    }
}
