package macrolab.models.health.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Measure;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Birth;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Policy;
import macrolab.models.health.economy.Prices;

/** A number that describes one period, and so is both a value of the long run and a path. */
public record Statistic(Measure measure, ToDoubleFunction<PeriodAllocation> read) {
    private static final String OF_WORKERS = "% of workers";
    private static final String OF_GDP = "% of GDP";
    private static final String PER_HEAD = "% of GDP per head";
    private static final double HEALTH_SCALE = 10;

    public static final Statistic INSURED = of("insured", "Insured", OF_WORKERS, 1, l -> 100 - covered(l, Cover.NONE));
    public static final Statistic PRIVATE =
            of("privatelyInsured", "Privately insured", OF_WORKERS, 1, l -> covered(l, Cover.PRIVATE));
    public static final Statistic PREMIUM = of("premium", "Workers' premium", PER_HEAD, 2, Statistic::premium);
    public static final Statistic SPENDING =
            of("healthSpending", "Health spending", OF_GDP, 2, l -> ofGdp(l, l.sum(Choice::bill)));
    public static final Statistic HOURS = of("hours", "Hours", "% of time", 2, l -> 100 * l.workersMean(Choice::hours));
    public static final Statistic OUTPUT =
            of("output", "Output", "goods for each young household", 4, l -> l.prices().output);
    public static final Statistic CONSUMPTION =
            of("consumption", "Consumption", "goods a head", 4, l -> l.sum(Choice::consumption) / l.population());
    public static final Statistic HEALTH =
            of("meanHealth", "Workers' health", "of 100 at 25", 2, l -> HEALTH_SCALE * l.workersMean(Choice::health));
    public static final Statistic INCOME_TAX =
            of("incomeTax", "Proportional income tax", "%", 2, l -> 100 * l.prices().incomeTax);
    public static final Statistic PAYROLL_TAX =
            of("payrollTax", "Payroll tax", "%", 2, l -> 100 * l.prices().payrollTax);
    public static final Statistic LUMP_SUM =
            of("lumpSum", "Lump sum", PER_HEAD, 2, l -> perHead(l, l.prices().lumpSum));

    public static final List<Statistic> WITH_PATHS = List.of(
            INSURED, PRIVATE, PREMIUM, SPENDING, HOURS, OUTPUT, CONSUMPTION, HEALTH, INCOME_TAX, PAYROLL_TAX, LUMP_SUM);
    public static final List<Statistic> OTHERS = others();

    public static double covered(PeriodAllocation allocation, Cover cover) {
        return 100 * allocation.amongWorkers(life -> life.cover() == cover ? 1 : 0);
    }

    public static double spendingAt(PeriodAllocation allocation, Age age) {
        return perHead(allocation, allocation.of(age).mean(Choice::bill));
    }

    public static double healthAt(PeriodAllocation allocation, Age age) {
        return HEALTH_SCALE * allocation.of(age).mean(Choice::health);
    }

    /** Among the young of one type who are not on Medicaid. */
    public static double takeUp(PeriodAllocation allocation, Predicate<Birth> member) {
        return 100
                * allocation.young().total(life -> member.test(life.birth()) && life.cover() == Cover.PRIVATE ? 1 : 0)
                / allocation.young().total(life -> member.test(life.birth()) && life.cover() != Cover.MEDICAID ? 1 : 0);
    }

    public static double ofGdp(PeriodAllocation allocation, double amount) {
        return 100 * amount / allocation.prices().output;
    }

    public double of(PeriodAllocation allocation) {
        return read.applyAsDouble(allocation);
    }

    private static Statistic of(
            String key, String label, String unit, int decimals, ToDoubleFunction<PeriodAllocation> read) {
        return new Statistic(Measure.level(key, label, unit, decimals), read);
    }

    private static double perHead(PeriodAllocation allocation, double amount) {
        return 100 * amount / allocation.prices().gdpPerHead();
    }

    private static double premium(PeriodAllocation allocation) {
        Prices prices = allocation.prices();
        boolean isPublic = prices.economy.policy().scheme() == Policy.Scheme.PUBLIC;
        return perHead(allocation, isPublic ? prices.cost(Cover.PUBLIC) : prices.premium);
    }

    /** Medicaid and Medicare, less premiums. */
    private static double publicSpending(PeriodAllocation allocation) {
        double premium = allocation.prices().cost(Cover.MEDICARE);
        double medicare = allocation.under(Cover.MEDICARE, choice -> choice.covered() - premium);
        return ofGdp(allocation, BudgetItem.MEDICAID.of(allocation) + medicare);
    }

    private static List<Statistic> others() {
        ToDoubleFunction<PeriodAllocation> lowRisk = l -> takeUp(l, birth -> !birth.highRisk());
        ToDoubleFunction<PeriodAllocation> old =
                l -> 100 * l.weight(Age.OLD) * l.old().total(life -> 1) / l.population();
        ToDoubleFunction<PeriodAllocation> averageTax = l -> 100 * BudgetItem.INCOME_TAX.of(l) / l.sum(Choice::income);
        ToDoubleFunction<PeriodAllocation> marginalTax =
                l -> 100 * l.sum(choice -> l.prices().marginalTax(choice.income())) / l.population();
        List<Statistic> all = new ArrayList<>(List.of(
                of("medicaid", "On Medicaid", OF_WORKERS, 1, l -> covered(l, Cover.MEDICAID)),
                of("lowRiskTakeUp", "Low-risk young who buy insurance", "%", 1, lowRisk),
                of("highRiskTakeUp", "High-risk young who buy insurance", "%", 1, l -> takeUp(l, Birth::highRisk)),
                of("publicSpending", "Medicaid and Medicare, less premiums", OF_GDP, 2, Statistic::publicSpending),
                of("effectiveHours", "Effective hours", "% of time", 2, l -> 100 * l.workersMean(l::efficientHours)),
                of("savingRate", "Gross saving", OF_GDP, 2, l -> ofGdp(l, l.sum(Choice::saving))),
                of("purchases", "Government purchases", OF_GDP, 2, l -> ofGdp(l, l.surplus())),
                of("oldShare", "The old", "% of all", 2, old),
                of("averageTax", "Average income tax", "%", 2, averageTax),
                of("marginalTax", "Mean marginal income tax", "%", 2, marginalTax)));
        for (int percent : List.of(10, 50, 99)) {
            ToDoubleFunction<PeriodAllocation> rate =
                    l -> 100 * l.prices().marginalTax(l.incomeQuantile(percent / 100.0));
            all.add(of("marginalTax" + percent, "Marginal income tax at percentile " + percent, "%", 1, rate));
        }
        for (Age age : Age.values()) {
            String label = "Medical spending at " + age.years();
            all.add(of(age.key() + "Spending", label, PER_HEAD, 1, l -> spendingAt(l, age)));
        }
        return all;
    }
}
