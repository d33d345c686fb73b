package macrolab.models.bewley;

import macrolab.experiment.ChainStates;
import macrolab.experiment.Settings;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Exchange;
import macrolab.models.bewley.economy.Fiscal;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Instrument;
import macrolab.models.bewley.economy.Market;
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
                settings.number(p.discountFactor),
                settings.number(p.riskAversion),
                settings.number(p.frischElasticity),
                settings.number(p.workDisutility));
        return new Inputs(
                new Economy(preferences, income(p, settings), settings.number(p.borrowingLimit), market(p, settings)),
                new Computation(
                        Method.named(settings.word(p.method)),
                        settings.whole(p.assetPoints),
                        settings.numberUnlessAutomatic(p.assetMax)),
                p.timing.read(settings),
                settings.number(p.initialCapital) / 100,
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

    private static Income income(Parameters p, Settings settings) {
        if (!settings.word(p.incomeMethod).equals(Parameters.TABLE)) {
            return Income.ofLogs(logIncome(p, settings));
        }
        double[] levels = Vectors.from(settings.numbers(p.incomeLevels), level -> level);
        return new Income(levels, ChainStates.chain(settings.get(p.incomeTransitions)));
    }

    private static Market market(Parameters p, Settings settings) {
        if (!p.production) {
            return new Exchange(settings.number(p.productivity));
        }
        Instrument balancedBy = Instrument.named(settings.word(p.balancedBy));
        Fiscal fiscal = new Fiscal(
                settings.number(p.capitalTax) / 100,
                settings.number(p.labourTax) / 100,
                settings.number(p.transfer),
                settings.number(p.purchases),
                settings.number(p.debt));
        return new Production(
                settings.number(p.productivity),
                settings.number(p.capitalShare),
                settings.number(p.depreciation) / 100,
                fiscal.with(balancedBy, 0),
                balancedBy);
    }
}
