package macrolab.models.bewley;

import java.util.List;
import java.util.OptionalDouble;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Settings;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Exchange;
import macrolab.models.bewley.economy.Fiscal;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Instrument;
import macrolab.models.bewley.economy.Market;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.economy.Preferences;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.Computation;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.households.Method;
import macrolab.numerics.Autoregression;
import macrolab.numerics.Vectors;

/** Turns checked settings into the model's own terms and units. */
final class InputReader {
    private InputReader() {}

    static Inputs of(Parameters p, Settings settings) {
        Preferences preferences = new Preferences(
                Types.given(settings)
                        ? settings.numbers(p.typeDiscountFactors)
                        : List.of(settings.number(p.discountFactor)),
                settings.number(p.riskAversion),
                settings.number(p.frischElasticity),
                settings.number(p.workDisutility));
        Income income = income(p, settings)
                .taxed(settings.number(p.taxProgressivity))
                .among(Types.given(settings) ? settings.numbers(p.typeShares) : List.of(1.0));
        Market home = market(p, settings, income);
        OptionalDouble given = settings.numberUnlessAutomatic(p.givenRate);
        return new Inputs(
                new Economy(
                        preferences,
                        income,
                        settings.number(p.borrowingLimit),
                        given.isPresent() ? new Open(home, given.getAsDouble() / 100) : home),
                new Computation(
                        Method.named(settings.word(p.method)),
                        settings.whole(p.assetPoints),
                        settings.numberUnlessAutomatic(p.assetMax),
                        1),
                p.timing.read(settings),
                settings.share(p.initialCapital),
                settings.whole(p.horizon),
                settings.whole(p.periodsPerYear));
    }

    static Autoregression.Discrete logIncome(Parameters p, Settings settings) {
        Autoregression process = new Autoregression(settings.number(p.incomePersistence), settings.number(p.incomeSd));
        int states = settings.whole(p.incomeStates);
        return settings.word(p.incomeMethod).equals(Parameters.TAUCHEN)
                ? process.tauchen(states, settings.number(p.tauchenWidth))
                : process.rouwenhorst(states);
    }

    static Income income(Parameters p, Settings settings) {
        if (!settings.word(p.incomeMethod).equals(Parameters.TABLE)) {
            return Income.ofLogs(logIncome(p, settings));
        }
        double[] levels = Vectors.from(settings.numbers(p.incomeLevels), level -> level);
        return new Income(levels, ChainStates.chain(settings.get(p.incomeTransitions)));
    }

    private static Market market(Parameters p, Settings settings, Income income) {
        OptionalDouble debtShare = settings.numberUnlessAutomatic(p.debtToOutput).stream()
                .map(percent -> percent / 100 * settings.whole(p.periodsPerYear))
                .findFirst();
        double debt = debtShare.isEmpty() ? settings.number(p.debt) : 0;
        if (!p.production) {
            double productivity = settings.number(p.productivity);
            return new Exchange(productivity, debt + debtShare.orElse(0) * productivity * income.mean());
        }
        Instrument balancedBy = Instrument.named(settings.word(p.balancedBy));
        Fiscal fiscal = new Fiscal(
                settings.share(p.capitalTax),
                settings.share(p.labourTax),
                settings.number(p.transfer),
                settings.number(p.purchases),
                debt);
        return new Production(
                settings.number(p.productivity),
                settings.number(p.capitalShare),
                settings.share(p.depreciation),
                fiscal.with(balancedBy, 0),
                balancedBy,
                debtShare);
    }
}
