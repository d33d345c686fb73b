package macrolab.models.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.economy.Policy;

/** Turns settings into an {@link Economy}, and finds the faults that involve several parameters. */
record InputReader(Settings settings) {

    Economy economy() {
        return new Economy(
                new Economy.Preferences(
                        Math.pow(number(Calibration.DISCOUNT), Economy.YEARS),
                        list(Calibration.LEISURE_WEIGHTS),
                        list(Calibration.HEALTH_WEIGHTS),
                        number(Calibration.HEALTH_CURVATURE),
                        other(Calibration.HEALTH_UTILITY),
                        number(Calibration.CHOICE_SCALE)),
                new Economy.Health(
                        number(Calibration.INITIAL_HEALTH),
                        Numbers.from(settings.numbers(Calibration.HEALTH_DEPRECIATION), percent -> percent / 100),
                        list(Calibration.MILD_SHOCKS),
                        list(Calibration.BAD_SHOCKS),
                        Numbers.tabulate(
                                6,
                                k -> settings.share(Calibration.RISKS.get(k % 3))
                                        + (k < 3 ? 0 : settings.share(Calibration.EXTRA_RISKS.get(k % 3)))),
                        number(Calibration.CARE_EFFECT),
                        number(Calibration.CARE_CURVATURE),
                        number(Calibration.SURVIVAL_SCALE),
                        number(Calibration.SURVIVAL_SHAPE)),
                new Economy.Medicine(
                        number(Calibration.MEDICAL_PRICE),
                        number(PolicyParameters.INSURED_PRICE),
                        number(Calibration.UNINSURED_PRICE),
                        list(Calibration.PRIVATE_COVER),
                        list(Calibration.MEDICAID_COVER),
                        list(Calibration.MEDICARE_COVER),
                        number(Calibration.BILL_UNIT)),
                new Economy.People(
                        perPeriod(Calibration.GROWTH),
                        settings.share(Calibration.HIGH_RISK_SHARE),
                        settings.share(Calibration.POOR_SHARE),
                        settings.share(Calibration.POVERTY_LINE),
                        number(Calibration.TOP_ENDOWMENT)),
                new Economy.Firm(
                        number(Calibration.PRODUCTIVITY),
                        number(Calibration.LABOUR_SHARE),
                        number(Calibration.HEALTH_EFFECT),
                        perPeriod(Calibration.INTEREST)),
                policy(),
                settings.whole(Calibration.GRID_POINTS));
    }

    List<Problem> problems(List<Parameter> parameters) {
        List<Problem> problems = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (parameter.shape() instanceof Shape.Each each && each.dimension() instanceof NamedStates states) {
                states.misfit(parameter, settings).ifPresent(problems::add);
            }
        }
        for (int age = 0; age < Calibration.RISKS.size(); age++) {
            Parameter extra = Calibration.EXTRA_RISKS.get(age);
            if (number(Calibration.RISKS.get(age)) + number(extra) > 100) {
                problems.add(Problem.of(
                        extra,
                        extra.key() + " and " + Calibration.RISKS.get(age).key() + " together are more than 100%."));
            }
        }
        if (problems.isEmpty() && list(PolicyParameters.PROGRESSIVE).get(1) < 0.1) {
            problems.add(Problem.of(
                    PolicyParameters.PROGRESSIVE, "progressiveTax entry 2, the curvature, must be at least 0.1.", 1));
        }
        return problems;
    }

    private Policy policy() {
        return new Policy(
                Policy.Scheme.valueOf(settings.word(PolicyParameters.SCHEME).toUpperCase(Locale.ROOT)),
                settings.share(PolicyParameters.PUBLIC_PREMIUM),
                settings.share(PolicyParameters.DEDUCTIBLE),
                settings.share(PolicyParameters.CREDIT),
                settings.share(PolicyParameters.MEDICAID_CHANCE),
                settings.share(PolicyParameters.MEDICAID_LIMIT),
                other(PolicyParameters.MEDICAID_AGES),
                other(Calibration.MEDICAID_TIMING),
                other(Calibration.PREMIUM_PAID),
                settings.share(PolicyParameters.MEDICARE_PREMIUM),
                Arrays.stream(Policy.Financing.values())
                        .filter(kind -> kind.key.equals(settings.word(PolicyParameters.FINANCED_BY)))
                        .findFirst()
                        .orElseThrow(),
                settings.share(PolicyParameters.INCOME_TAX),
                settings.share(PolicyParameters.PAYROLL_TAX),
                settings.share(PolicyParameters.LUMP_SUM),
                settings.share(PolicyParameters.CONSUMPTION_TAX),
                list(PolicyParameters.PROGRESSIVE));
    }

    private boolean other(Parameter choice) {
        return !settings.get(choice).equals(choice.defaultValue());
    }

    private double number(Parameter parameter) {
        return settings.number(parameter);
    }

    private double perPeriod(Parameter percentAYear) {
        return Math.pow(1 + settings.share(percentAYear), Economy.YEARS) - 1;
    }

    private Numbers list(Parameter parameter) {
        return Numbers.from(settings.numbers(parameter), number -> number);
    }
}
