package macrolab.models.stabilizers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.TaxSchedule;
import macrolab.models.stabilizers.solver.Inputs;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;

/** Turns checked settings into the model's own terms and units. */
final class InputReader {
    private InputReader() {}

    static Inputs of(Settings settings) {
        Numbers cyclicality = Numbers.of(Calibration.CYCLICALITY.stream()
                .flatMap(row -> settings.numbers(row).stream())
                .mapToDouble(Double::doubleValue)
                .toArray());
        List<Impulse> shocks = Calibration.PROCESSES.stream()
                .map(process -> new Impulse(
                        process.shock(),
                        settings.share(process.deviation()),
                        settings.number(process.persistence()),
                        settings.number(process.jobWeight()),
                        cyclicality))
                .toList();
        Optional<Impulse> episode = Arrays.stream(Shock.values())
                .filter(shock -> shock.key().equals(settings.word(PolicyParameters.EPISODE_SHOCK)))
                .findFirst()
                .map(shock -> new Impulse(
                        shock,
                        settings.share(PolicyParameters.EPISODE_SIZE),
                        settings.number(PolicyParameters.EPISODE_PERSISTENCE),
                        shocks.stream()
                                .filter(usual -> usual.shock() == shock)
                                .mapToDouble(Impulse::jobWeight)
                                .sum(),
                        cyclicality));
        return new Inputs(
                economy(settings),
                PolicyParameters.keepsRevenue(settings),
                new Rules(
                        settings.number(PolicyParameters.INFLATION_RESPONSE),
                        settings.number(PolicyParameters.PURCHASES_RESPONSE),
                        settings.number(PolicyParameters.TRANSFER_RESPONSE),
                        settings.number(Calibration.RESET_PROBABILITY),
                        settings.number(Calibration.ADJUSTMENT_COST)),
                shocks,
                episode,
                settings.word(PolicyParameters.LOWER_BOUND).equals(PolicyParameters.ON),
                settings.whole(Calibration.HORIZON),
                settings.whole(Calibration.SEED));
    }

    private static Economy economy(Settings settings) {
        double proportional = settings.share(PolicyParameters.PROPORTIONAL_LEVEL);
        double transfers = settings.share(PolicyParameters.TRANSFER_LEVEL);
        return new Economy(
                new Economy.Preferences(
                        settings.number(Calibration.PATIENCE),
                        settings.number(Calibration.IMPATIENT_PATIENCE),
                        settings.number(Calibration.WORK_DISUTILITY),
                        settings.number(Calibration.WORK_CURVATURE)),
                new Economy.Technology(
                        settings.number(Calibration.CAPITAL_SHARE),
                        settings.share(Calibration.DEPRECIATION),
                        settings.number(Calibration.MARKUP),
                        settings.number(Calibration.FIXED_COST)),
                new Economy.Taxes(
                        schedule(settings),
                        proportional * settings.share(PolicyParameters.SALES_TAX),
                        proportional * settings.share(PolicyParameters.PROPERTY_TAX),
                        proportional * settings.share(PolicyParameters.CORPORATE_TAX),
                        settings.share(PolicyParameters.DEDUCTIBLE)),
                new Economy.Transfers(
                        transfers * settings.number(PolicyParameters.BENEFIT),
                        settings.number(PolicyParameters.BENEFIT_CAP),
                        transfers * settings.number(PolicyParameters.SAFETY_NET)),
                new ShockProcess(
                        settings.number(Calibration.IMPATIENT_MASS),
                        settings.number(Calibration.PATIENT_SKILL),
                        Numbers.from(settings.numbers(Calibration.SKILLS), skill -> skill),
                        matrix(settings.get(Calibration.SKILL_TRANSITIONS)),
                        matrix(settings.get(Calibration.EMPLOYMENT))),
                new Economy.Budget(
                        settings.share(PolicyParameters.PURCHASES),
                        settings.share(PolicyParameters.DEBT),
                        OptionalDouble.empty()),
                new Economy.Grid(settings.whole(Calibration.POINTS), settings.number(Calibration.TOP)));
    }

    /** A flat rate that is still to be found starts from the cubic. */
    static TaxSchedule schedule(Settings settings) {
        String kind = settings.word(PolicyParameters.SCHEDULE);
        boolean toBeFound = PolicyParameters.keepsRevenue(settings);
        double shift = toBeFound ? 0 : settings.share(PolicyParameters.TAX_SHIFT);
        if (kind.equals(PolicyParameters.TABLE)) {
            return new TaxSchedule.Tabulated(
                    Numbers.from(settings.numbers(PolicyParameters.TAX_INCOMES), income -> income),
                    Numbers.from(settings.numbers(PolicyParameters.TAX_RATES), percent -> percent / 100 + shift));
        }
        return kind.equals(PolicyParameters.FLAT) && !toBeFound
                ? TaxSchedule.Cubic.flat(settings.share(PolicyParameters.FLAT_RATE) + shift)
                : new TaxSchedule.Cubic(
                        settings.share(PolicyParameters.TOP_RATE), settings.number(PolicyParameters.TOP_INCOME), shift);
    }

    private static Numbers matrix(Value value) {
        MarkovChain chain = ChainStates.chain(value);
        return Numbers.of(Tables.flat(Tables.tabulate(chain.size(), chain.size(), chain::probability)));
    }
}
