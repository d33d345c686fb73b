package macrolab.models.health.studies;

import java.util.List;
import java.util.Map;
import macrolab.experiment.Value;
import macrolab.models.health.economy.Economy;

/** The ways in which the thesis could have been read instead, each as changes to the default economy. */
final class Readings {
    /**
     * One of them.
     *
     * @param credit D-2's, in percent of GDP per head
     * @param fitted whether it was fitted to D-1's coverage, which then does not count
     */
    record Reading(String id, String label, Map<String, Value> changes, double credit, boolean fitted) {}

    /** Medicaid by application, and seven numbers fitted to five of Table C.1's figures and to coverage under D-1. */
    static final Map<String, Value> REFIT = Map.ofEntries(
            Map.entry("medicaidTiming", Value.of("application")),
            Map.entry("medicalPrice", Value.of(0.1417)),
            Map.entry("highRiskShare", Value.of(37.18)),
            Map.entry("topEndowment", Value.of(6.191)),
            Map.entry("youngRisk", Value.of(30.17)),
            Map.entry("youngExtraRisk", Value.of(67.05)),
            Map.entry("middleExtraRisk", Value.of(88.1)),
            Map.entry("choiceScale", Value.of(0.0023)));

    static final List<Reading> ALL = List.of(
            of("health-100", "Health starts at 100", "initialHealth", Value.of(100)),
            of("utility", "Utility as printed", "healthUtility", Value.of("printed")),
            of("beta", "β = 0.5936", "discountFactor", Value.of(Math.pow(0.5936, 1.0 / Economy.YEARS))),
            of("premium", "The premium is paid twice", "premiumPaid", Value.of("twice")),
            of("dollars", "Cover by the bill in dollars", "billUnit", Value.of(8900)),
            of("purchases", "Purchases of 28%, by a lower income tax", "incomeTax", Value.of(-1)),
            of("ages", "Medicaid in middle age", "medicaidAges", Value.of("workers")),
            of("application", "Medicaid by application", "medicaidTiming", Value.of("application")),
            of("endowments", "Endowments uniform throughout", "poorShare", Value.of(16.7)),
            of("sharp", "A spread of tastes of 0.001", "choiceScale", Value.of(0.001)),
            of("loose", "A spread of tastes of 0.03", "choiceScale", Value.of(0.03)),
            new Reading("credit", "A credit of 5%", Map.of(), 5, false),
            new Reading("refit", "The refit", REFIT, Reforms.CREDIT, true));

    private Readings() {}

    private static Reading of(String id, String label, String key, Value value) {
        return new Reading(id, label, Map.of(key, value), Reforms.CREDIT, false);
    }
}
