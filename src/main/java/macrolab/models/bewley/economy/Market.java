package macrolab.models.bewley.economy;

/**
 * Where households' saving goes. A single number, the market's level, fixes a period's prices together with labour:
 * the capital stock where there is production, and the bond price where there is not.
 */
public sealed interface Market permits Production, Exchange, Open {
    /** 1 if a period's level is set by the saving of the period before, and 0 if by its own. */
    int lag();

    double level(Accounts accounts);

    /** The return after tax that no steady state can be at or below. */
    double lowestRate();

    /** The level of the steady state in which saving earns this rate after tax; NaN if the budget rules one out. */
    double steadyLevel(double rate, double labour);

    /** The period that a level and labour make, with the debt that the government enters it with. */
    Accounts accounts(double level, double labour, double debt);

    /** What households must save in a period, given the level that their saving sets. */
    double savingDemanded(double level);

    /** The change in that with the log of the level. */
    double savingSlope(double level);

    /** The period at a given interest rate, in which households hold these assets. */
    Accounts atRate(double interestRate, double assets, double labour, double debt);

    /** The level of a period that households enter with these assets, and the government with this debt. */
    default double levelHolding(double assets, double debt) {
        return assets - debt;
    }

    /** This market without a given interest rate. */
    default Market home() {
        return this;
    }

    /** Without a government. */
    Market untaxed();

    /** With a debt that is set as a share of output fixed in goods. */
    default Market owingAt(double output) {
        return this;
    }

    /** What the government owes on leaving a period. */
    double debt();

    /** This market with the policy that an equilibrium of it turned out to have. */
    Market settled(Accounts accounts);

    /** Part of the way to another market of its kind. */
    Market toward(Market other, double weight);

    default Accounts steady(double rate, double labour) {
        double level = steadyLevel(rate, labour);
        Market owing = owingAt(accounts(level, labour, 0).output());
        return owing.accounts(level, labour, owing.debt());
    }
}
