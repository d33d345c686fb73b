package macrolab.models.lifecycle.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.Reading;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.facts.ByAge;
import macrolab.experiment.monetary.BankRates;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.MainReason;
import macrolab.models.lifecycle.economy.Ages;
import macrolab.models.lifecycle.economy.Policy;
import macrolab.models.lifecycle.solver.Benefit;
import macrolab.models.lifecycle.solver.Cause;
import macrolab.models.lifecycle.solver.Course;
import macrolab.models.lifecycle.solver.CrossSection;
import macrolab.models.lifecycle.solver.PublicYear;
import macrolab.models.lifecycle.solver.Solution;
import macrolab.models.lifecycle.solver.Tenure;
import macrolab.models.lifecycle.solver.Welfare;
import macrolab.models.lifecycle.solver.households.Total;
import macrolab.models.lifecycle.solver.households.Totals;
import org.apache.commons.lang3.StringUtils;

/** The result values and series. Means are for each household, at the end of the year, in years of mean earnings. */
public final class Measures {
    static final String GOODS = "years of mean earnings";

    private static final String OF_WEALTH = "% of wealth";
    private static final Gauges<Solution> GAUGES = new Gauges<>();

    static {
        GAUGES.of(solution -> solution.welfare().map(Welfare::overall))
                .gain("welfare", "Welfare gain", OF_WEALTH, 3, all -> all.ofWealth(all.gain()))
                .gain(
                        "welfarePrivate",
                        "From private consumption",
                        OF_WEALTH,
                        3,
                        all -> all.ofWealth(all.gain() - all.gain(Cause.SPENDING)))
                .gain(
                        "welfarePublic",
                        "From public spending",
                        OF_WEALTH,
                        3,
                        all -> all.ofWealth(all.gain(Cause.SPENDING)))
                .gain("welfareOfIncome", "Gain in income", "% of a year's income", 2, all -> all.ofIncome(all.gain()))
                .gain("shareGaining", "Households who gain", "%", 1, Benefit::shareGaining);
        inDollars("welfareDollars", "Gain for each household", Welfare::overall);
        for (Cause cause : Cause.values()) {
            GAUGES.where(solution -> solution.welfare().isPresent())
                    .change(
                            keyOf(cause),
                            "Of that, from " + StringUtils.uncapitalize(cause.label()),
                            "dollars",
                            0,
                            solution -> solution.dollars()
                                    * solution.welfare().orElseThrow().overall().gain(cause));
        }
        Stream.of(0, 4)
                .forEach(band -> inDollars(
                        band == 0 ? "gainYoung" : "gainOld",
                        "Gain at ages " + Ages.BANDS.get(band).label(),
                        welfare -> welfare.byAge().get(band)));
        for (Tenure tenure : Tenure.values()) {
            inDollars(
                    "gain" + StringUtils.capitalize(tenure.name().toLowerCase(Locale.ROOT)),
                    "Gain: " + tenure.label().toLowerCase(Locale.ROOT),
                    welfare -> welfare.of(tenure));
        }
        GAUGES.of(Solution::course)
                .change("nightHouseholds", "The night's gain to households", GOODS, 4, Course::toHouseholds)
                .change("nightGovernment", "The night's gain to the government", GOODS, 4, Course::toGovernment)
                .change("nightAbroad", "The night's gain abroad", GOODS, 4, Course::toAbroad)
                .change(
                        "lowestG",
                        "Lowest g on the way",
                        GOODS,
                        4,
                        course -> course.path(PublicYear::g).stream().min().orElseThrow());
        GAUGES.of(solution -> solution.longRun().map(Solution.Settled::government))
                .level("g", "Government spending g", GOODS, 4, PublicYear::g)
                .level("debt", "Public debt", GOODS, 4, PublicYear::debt)
                .level("heldAbroad", "Debt held abroad", GOODS, 4, PublicYear::heldAbroad);
        households()
                .level(
                        "taxRate",
                        "Tax rate",
                        "%",
                        2,
                        all -> 100 * all.economy().policy().taxRate())
                .level("output", "Output", GOODS, 4, CrossSection::output)
                .level(
                        "consumption",
                        "Consumption",
                        GOODS,
                        4,
                        all -> all.totals().of(Total.CONSUMPTION))
                .level("housing", "Housing", GOODS, 3, all -> all.totals().of(Total.HOUSING))
                .level(
                        "business",
                        "Business capital",
                        GOODS,
                        3,
                        all -> all.totals().of(Total.BUSINESS))
                .level("deposits", "Deposits", GOODS, 3, all -> all.totals().of(Total.DEPOSITS))
                .level("loans", "Loans", GOODS, 3, all -> all.totals().of(Total.LOANS))
                .level(
                        "ownership",
                        "Home ownership",
                        "%",
                        1,
                        all -> 100 * all.totals().of(Total.OWNERS))
                .level(
                        "wealthGini",
                        "Gini of net worth",
                        "",
                        3,
                        all -> all.netWorth().gini())
                .level(
                        "topTenthShare",
                        "Held by the richest tenth",
                        "%",
                        1,
                        all -> 100 * (1 - all.netWorth().lorenz(0.9)))
                .level(
                        "topPercentShare",
                        "Held by the richest 1%",
                        "%",
                        1,
                        all -> 100 * (1 - all.netWorth().lorenz(0.99)));
    }

    /** Those of the Numbers page. */
    static final List<Measure> HEADLINE = GAUGES.measures();

    static {
        for (ByAge item : ByAge.values()) {
            IntStream.range(0, ByAge.BANDS.size())
                    .forEach(band -> households()
                            .level(
                                    item.key(band),
                                    item.label() + ", ages "
                                            + Ages.PUBLISHED.get(band).label(),
                                    GOODS,
                                    3,
                                    all -> mean(item, all, Ages.PUBLISHED.get(band))));
        }
    }

    public static final List<Measure> ALL = GAUGES.measures();

    private Measures() {}

    private static Gauges<Solution>.Part<CrossSection> households() {
        return GAUGES.of(solution -> solution.longRun().map(Solution.Settled::households));
    }

    private static void inDollars(String key, String label, Function<Welfare, Benefit> group) {
        GAUGES.of(solution -> solution.welfare()
                        .map(welfare ->
                                solution.dollars() * group.apply(welfare).gain()))
                .change(key, label, "$", 0, dollars -> dollars);
    }

    static double mean(ByAge item, CrossSection households, Ages ages) {
        Totals totals = households.totals(ages);
        return switch (item) {
            case NET_WORTH -> totals.netWorth() / totals.of(Total.HOUSEHOLDS);
            case HOUSING -> totals.perHousehold(Total.HOUSING);
            case MORTGAGES -> households.mortgages(ages);
            case DEPOSITS -> totals.perHousehold(Total.DEPOSITS);
        };
    }

    private static String keyOf(Cause cause) {
        return "welfareDollars." + cause.key();
    }

    /** The two causes that are worth most to the mean household. */
    public static String reason(Outcome reform) {
        List<String> causes = Stream.of(Cause.values())
                .filter(cause -> Math.abs(reform.value(keyOf(cause))) >= 1)
                .sorted(Comparator.comparingDouble(cause -> -Math.abs(reform.value(keyOf(cause)))))
                .limit(2)
                .map(cause -> Sentences.through(cause, reform.value(keyOf(cause))))
                .toList();
        return causes.isEmpty() ? "" : MainReason.LEAD + "the mean household " + String.join(", and ", causes) + ".";
    }

    public static List<Outcome> outcomes(List<Solution> solutions) {
        return solutions.stream()
                .map(solution -> solution.outcome(
                        () -> Sentences.summary(solution, solutions.get(0)),
                        GAUGES.values(solution, any -> true),
                        series(solution)))
                .toList();
    }

    private static Map<String, Numbers> series(Solution solution) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.longRun().map(Solution.Settled::households).ifPresent(households -> {
            List<Totals> bands = Ages.BANDS.stream().map(households::totals).toList();
            series.put("netWorthByAge", Numbers.from(bands, band -> band.netWorth() / band.of(Total.HOUSEHOLDS)));
            series.put("nominalByAge", Numbers.from(bands, band -> band.nominal() / band.of(Total.HOUSEHOLDS)));
            series.put("ownershipByAge", Numbers.from(bands, band -> 100 * band.perHousehold(Total.OWNERS)));
        });
        solution.welfare().ifPresent(welfare -> {
            series.put("revaluationByAge", Numbers.from(welfare.byAge(), Benefit::revaluation));
            for (Grouping grouping : Grouping.values()) {
                List<Benefit> groups = grouping.of(welfare);
                series.put("gain" + grouping.suffix(), Numbers.from(groups, Benefit::gain));
                series.put(
                        "shareGaining" + grouping.suffix(), Numbers.from(groups, group -> 100 * group.shareGaining()));
                Arrays.stream(Cause.values())
                        .forEach(cause -> series.put(
                                "gain" + grouping.suffix() + "." + cause.key(),
                                Numbers.from(groups, group -> group.gain(cause))));
            }
        });
        solution.course()
                .ifPresent(course -> Arrays.stream(Yearly.values())
                        .forEach(amount -> series.put(amount.key(), course.path(amount::of))));
        return series;
    }

    public static List<Reading> impliedRates(Policy policy) {
        BankRates banks = policy.rates().banks();
        BiFunction<String, Double, Reading> reading = (label, rate) -> new Reading(label, "% a year", 100 * rate, 2);
        return List.of(
                reading.apply("T-bill rate", policy.rates().billRate()),
                reading.apply("Deposit rate", banks.deposit()),
                reading.apply("Loan rate", banks.loan()),
                reading.apply("Real deposit rate after tax", policy.realReturn(banks.deposit()) - 1),
                reading.apply("Real loan rate after tax", policy.realReturn(banks.loan()) - 1));
    }
}
