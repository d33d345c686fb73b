package macrolab.models.lifecycle;

import macrolab.experiment.Settings;
import macrolab.experiment.monetary.AnnouncementParameters;
import macrolab.models.lifecycle.economy.Business;
import macrolab.models.lifecycle.economy.Contracts;
import macrolab.models.lifecycle.economy.DebtRule;
import macrolab.models.lifecycle.economy.Earnings;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Housing;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.economy.Policy;
import macrolab.models.lifecycle.economy.Preferences;
import macrolab.models.lifecycle.economy.Rates;
import macrolab.models.lifecycle.solver.Inputs;

/** Turns checked settings into the model's own terms and units. */
final class InputReader {
    private InputReader() {}

    static Inputs of(Settings settings) {
        return new Inputs(
                new Economy(
                        preferences(settings),
                        lifespan(settings),
                        earnings(settings),
                        housing(settings),
                        business(settings),
                        policy(settings)),
                Parameters.OVER_TIME.read(settings),
                new Contracts(
                        settings.share(Parameters.FIXED_RATE_SHARE),
                        settings.share(Parameters.BOND_SHARE),
                        settings.number(Parameters.FIXED_YEARS),
                        Parameters.refinances(settings),
                        settings.share(Parameters.REFINANCING_COST)),
                new DebtRule(settings.share(Parameters.PUBLIC_DEBT), settings.number(Parameters.SPENDING_SMOOTHING)),
                AnnouncementParameters.paidByTax(Parameters.BALANCED_BY, settings),
                settings.whole(Parameters.GRID_POINTS),
                settings.number(Parameters.MEAN_EARNINGS),
                settings.whole(Parameters.SEED));
    }

    private static Preferences preferences(Settings settings) {
        return new Preferences(
                settings.number(Parameters.DISCOUNT_FACTOR),
                settings.number(Parameters.RISK_AVERSION),
                settings.number(Parameters.HOUSING_SHARE),
                settings.number(Parameters.BEQUEST_WEIGHT),
                settings.number(Parameters.BEQUEST_SHIFT));
    }

    private static Lifespan lifespan(Settings settings) {
        return new Lifespan(settings.share(Parameters.DEATH_RATE), settings.share(Parameters.DEATH_RATE_GROWTH));
    }

    private static Earnings earnings(Settings settings) {
        return new Earnings(
                settings.share(Parameters.YOUNG_EARNINGS),
                settings.whole(Parameters.INCOME_STATES),
                settings.number(Parameters.INCOME_PERSISTENCE),
                settings.number(Parameters.INCOME_SD),
                settings.whole(Parameters.RETIREMENT_AGE));
    }

    private static Housing housing(Settings settings) {
        return new Housing(
                settings.numbers(Parameters.HOUSE_SIZES),
                settings.share(Parameters.RENT),
                settings.share(Parameters.MAINTENANCE),
                settings.number(Parameters.RESALE_SHARE));
    }

    private static Business business(Settings settings) {
        return new Business(
                settings.share(Parameters.BUSINESS_ENTRY),
                settings.share(Parameters.BUSINESS_EXIT),
                settings.number(Parameters.BUSINESS_PRODUCTIVITY),
                settings.number(Parameters.BUSINESS_RETURNS),
                settings.share(Parameters.BUSINESS_DEPRECIATION),
                settings.share(Parameters.BUSINESS_LOAN_TO_VALUE));
    }

    private static Policy policy(Settings settings) {
        Rates rates = new Rates(
                settings.share(Parameters.INFLATION),
                settings.share(Parameters.BILL_RATE),
                settings.share(Parameters.RESERVE_RATIO),
                settings.share(Parameters.DEPOSIT_COST),
                settings.share(Parameters.LOAN_COST));
        return new Policy(
                rates,
                settings.share(Parameters.TAX_RATE),
                settings.share(Parameters.PENSION),
                settings.share(Parameters.LOAN_TO_VALUE),
                settings.share(Parameters.OLD_LOAN_TO_VALUE));
    }
}
