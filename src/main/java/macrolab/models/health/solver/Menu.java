package macrolab.models.health.solver;

import java.util.ArrayList;
import java.util.List;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Policy;
import macrolab.models.health.economy.Prices;
import macrolab.models.health.economy.Situation;

/** The covers that a household could have, what it would do under each, and how likely it is to pick each. */
final class Menu {
    /** Stands in for the value of a cover under which some shock cannot be paid for. */
    private static final double RUIN = -30;

    /** One cover, with the choices after the mild and the bad shock. */
    record Option(Cover cover, Choice mild, Choice bad, double value) {}

    private final List<Option> options = new ArrayList<>();
    private final double scale;
    /** The chance that an application for Medicaid succeeds, if those who fail go uninsured; otherwise 0. */
    private final double accepted;

    /** @param mayGetMedicaid whether an offer of Medicaid is possible */
    Menu(Prices prices, Situation situation, boolean mayGetMedicaid, ContinuationValue continuation) {
        scale = prices.economy.preferences().choiceScale();
        List<Cover> covers = new ArrayList<>(
                situation.age().works() ? prices.economy.policy().scheme().covers : List.of(Cover.MEDICARE));
        if (mayGetMedicaid) {
            covers.add(Cover.MEDICAID);
        }
        Policy policy = prices.economy.policy();
        accepted = mayGetMedicaid && policy.medicaidByApplication() && covers.contains(Cover.NONE)
                ? policy.medicaidChance()
                : 0;
        double ofBad = prices.economy.health().badChance(situation.age(), situation.highRisk());
        for (Cover cover : covers) {
            Choice mild = Decision.best(prices, situation, cover, false, continuation);
            Choice bad = Decision.best(prices, situation, cover, true, continuation);
            double value = (1 - ofBad) * Math.max(RUIN, mild.value()) + ofBad * Math.max(RUIN, bad.value());
            options.add(new Option(cover, mild, bad, value));
        }
    }

    List<Option> options() {
        return options;
    }

    /** The chance of ending up with an option, given the chance of an offer of Medicaid. */
    double chance(Option option, double offer) {
        if (accepted > 0) {
            double eligible = offer / accepted;
            return (1 - eligible) * logit(option, false) + eligible * ifEligible(option.cover());
        }
        return (1 - offer) * logit(option, false) + offer * logit(option, true);
    }

    /** Applying beats going without, so the choice is between that and private cover. */
    private double ifEligible(Cover cover) {
        double ofApplying = accepted * valueOf(Cover.MEDICAID) + (1 - accepted) * valueOf(Cover.NONE);
        double applies = 1 / (1 + Math.exp((valueOf(Cover.PRIVATE) - ofApplying) / scale));
        return cover == Cover.PRIVATE ? 1 - applies : applies * (cover == Cover.MEDICAID ? accepted : 1 - accepted);
    }

    private double valueOf(Cover cover) {
        return options.stream()
                .filter(option -> option.cover() == cover)
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The mean over the options, as they are picked. */
    double value(double offer) {
        return options.stream()
                .mapToDouble(option -> chance(option, offer) * option.value())
                .sum();
    }

    private double logit(Option option, boolean offered) {
        if (!offered && option.cover() == Cover.MEDICAID) {
            return 0;
        }
        double odds = 0;
        for (Option other : options) {
            odds += offered || other.cover() != Cover.MEDICAID ? Math.exp((other.value() - option.value()) / scale) : 0;
        }
        return 1 / odds;
    }
}
