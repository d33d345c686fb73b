package macrolab.models.bewley.economy;

import macrolab.experiment.timing.Timing;
import org.apache.commons.math3.util.FastMath;

/**
 * A market whose interest rate is given. What households hold beyond its capital and debt is lent abroad, and taxed at
 * home. Its level is exp(asinh A), since their assets A may have either sign.
 */
public record Open(Market home, double interestRate) implements Market {
    @Override
    public int lag() {
        return home.lag();
    }

    @Override
    public double level(Accounts accounts) {
        return levelHolding(accounts.assetDemand(), 0);
    }

    @Override
    public double levelHolding(double assets, double debt) {
        return Math.exp(FastMath.asinh(assets));
    }

    @Override
    public double savingDemanded(double level) {
        return (level - 1 / level) / 2;
    }

    @Override
    public double savingSlope(double level) {
        return (level + 1 / level) / 2;
    }

    @Override
    public Accounts accounts(double level, double labour, double debt) {
        return atRate(interestRate, savingDemanded(level), labour, debt);
    }

    /** The long run in which households hold these assets. */
    public Accounts holding(double assets, double labour) {
        Market owing = home.owingAt(atRate(interestRate, assets, labour, 0).output());
        return owing.atRate(interestRate, assets, labour, owing.debt());
    }

    @Override
    public Accounts atRate(double rate, double assets, double labour, double debt) {
        return home.atRate(rate, assets, labour, debt);
    }

    /** As it would be with nothing abroad. */
    @Override
    public Accounts steady(double rate, double labour) {
        return home.steady(rate, labour);
    }

    @Override
    public double steadyLevel(double rate, double labour) {
        return level(steady(rate, labour));
    }

    @Override
    public double lowestRate() {
        return home.lowestRate();
    }

    @Override
    public double debt() {
        return home.debt();
    }

    @Override
    public Market untaxed() {
        return home.untaxed();
    }

    @Override
    public Market owingAt(double output) {
        return new Open(home.owingAt(output), interestRate);
    }

    @Override
    public Market settled(Accounts accounts) {
        return new Open(home.settled(accounts), interestRate);
    }

    /** A market opens or closes at once. */
    @Override
    public Market toward(Market other, double weight) {
        Market between = home.toward(other.home(), weight);
        return other instanceof Open open
                ? new Open(between, Timing.between(interestRate, open.interestRate, weight))
                : between;
    }
}
