package macrolab.models.health.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Value;
import macrolab.models.health.economy.Policy;

/** The thesis's seven reforms, as settings of ordinary parameters. */
final class Reforms {
    static final List<String> NAMES = List.of("A-1", "A-2", "B-1", "B-2", "C", "D-1", "D-2");

    /** A guess: twice the $500 of the thesis's payroll variant, with its poverty line of $12,000 as 34% of GDP per head. */
    static final double CREDIT = 2.84;

    private static final double PUBLIC_PREMIUM = 2.11;

    private Reforms() {}

    /** Under the payroll tax the thesis doubles the public premium and cuts the credit. */
    static Map<String, Value> changes(String name, Policy.Financing financing, double credit) {
        boolean payroll = financing == Policy.Financing.PAYROLL_TAX;
        Map<String, Value> changes = new LinkedHashMap<>();
        switch (name) {
            case "A-1", "A-2" -> {
                changes.put("insurance", Value.of("public"));
                changes.put("insuredPrice", Value.of(1));
                changes.put("medicaidChance", Value.of(name.equals("A-1") ? 0 : 100));
                if (payroll) {
                    changes.put("publicPremium", Value.of(2 * PUBLIC_PREMIUM));
                }
            }
            case "B-1" -> changes.put("medicaidChance", Value.of(100));
            case "B-2" -> changes.put("medicaidLimit", Value.of(300));
            case "C" -> changes.put("insurance", Value.of("mandate"));
            default -> changes.put("premiumDeduction", Value.of(0));
        }
        if (name.equals("D-2")) {
            changes.put("taxCredit", Value.of(payroll ? credit / 2 : credit));
        }
        if (financing != Policy.Financing.INCOME_TAX) {
            changes.put("financedBy", Value.of(financing.key));
        }
        return changes;
    }
}
