package macrolab.models.banking;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.pages.CaseSolver;
import macrolab.files.Assignments;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.Solution;

/** Economies to test on, and short ways to solve them. */
public final class Economies {
    /** Shared, so that tests do not solve the calibrated economy again and again. */
    public static final BankingModel MODEL = (BankingModel) Bench.CATALOGUE.model("banking");

    public static final CaseSolver<Solution> CASES = MODEL::solveCases;

    public static final Settings CALIBRATED = Settings.defaults(Parameters.ALL);

    private Economies() {}

    /** From "key=value" pairs, as on the command line. */
    public static Map<String, Value> values(String... assignments) {
        return Assignments.parse(List.of(assignments), MODEL::parameter);
    }

    public static Settings with(String... assignments) {
        return CALIBRATED.with(values(assignments));
    }

    public static Experiment experiment(Settings baseline, List<Map<String, Value>> reforms) {
        return Experiment.of(
                MODEL,
                Scenario.of(
                        MODEL.id(),
                        baseline.values(),
                        reforms.stream()
                                .map(changes -> new Scenario.Reform("", changes))
                                .toList()));
    }

    public static Solution baseline(Settings settings) {
        return MODEL.solveCases(experiment(settings, List.of()), Progress.NONE).get(0);
    }

    public static Solution reform(Settings baseline, Map<String, Value> changes) {
        return MODEL.solveCases(experiment(baseline, List.of(changes)), Progress.NONE)
                .get(1);
    }

    public static Outcome outcome(Settings baseline, String... changes) {
        return Measures.outcome(reform(baseline, values(changes)), key -> true);
    }

    public static Report preset(String name) {
        return Bench.whole(
                Experiment.of(MODEL, Presets.named(name).orElseThrow()).solve(Progress.NONE));
    }

    /** Seed 18 gives an economy with no equilibrium, and so no welfare to test. */
    static IntStream seeds() {
        return IntStream.rangeClosed(0, 30).filter(seed -> seed != 18);
    }

    /**
     * A small, impatient economy with one to three of everything. Workers can die, limits fall between grid points,
     * and risk aversion takes each of its three forms.
     */
    public static Settings random(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int workers = random.nextInt(1, 3);
        int states = workers + random.nextInt(2);
        int aggregate = seed % 3 == 0 ? 2 : 1;
        double step = random.nextDouble(0.08, 0.14);
        double house = random.nextDouble(0.5, 0.9);
        Map<String, Value> values = new LinkedHashMap<>();
        values.put("inflation", list(random, aggregate, -4, 30));
        values.put("billRate", list(random, aggregate, 0, 40));
        values.put("reserveRatio", list(random, aggregate, 0, 50));
        values.put("taxRate", list(random, aggregate, 30, 45));
        values.put("transfer", list(random, aggregate, 0.02, 0.15));
        values.put("stateTransfers", seed % 4 == 0 ? list(random, states, 0, 0.02) : Value.of(0));
        values.put("productivity", list(random, aggregate, 0.9, 1.1));
        values.put("loanCost", Value.of(random.nextDouble(0, 20)));
        values.put("rentalCost", Value.of(random.nextDouble(0.1, 0.5)));
        values.put("resaleShare", Value.of(random.nextDouble(0.6, 1)));
        values.put("houseSizes", Value.list(List.of(0.0, house, 1.7 * house).subList(0, random.nextInt(1, 4))));
        values.put("riskAversion", Value.of(List.of(0.6, 1.0, 2.0, 4.0, 7.0).get(seed % 5)));
        values.put("consumptionShare", Value.of(random.nextDouble(0.5, 0.8)));
        values.put("housingShare", Value.of(random.nextDouble(0, 0.2)));
        values.put("discountFactor", Value.of(random.nextDouble(0.88, 0.95)));
        values.put("publicWeight", Value.of(random.nextDouble(0.01, 0.3)));
        values.put("retireeWeight", Value.of(random.nextDouble(0.3, 1.5)));
        values.put(
                "wages",
                Value.list(IntStream.range(0, states)
                        .mapToDouble(s -> s < workers ? random.nextDouble(0.5, 1.2) : 0)
                        .toArray()));
        values.put("newbornShares", shares(random, workers, 0));
        values.put("aggregateTransitions", stack(aggregate, z -> shares(random, aggregate, 0)));
        values.put(
                "householdTransitions",
                stack(aggregate, z -> stack(states + 1, s -> lifeCycleRow(random, s, workers, states))));
        values.put("assetStep", Value.of(step));
        values.put("assetMax", Value.of(step * random.nextInt(15, 25)));
        return CALIBRATED.with(values);
    }

    /** A small change of policy and costs that leaves every household solvent. */
    public static Map<String, Value> randomReform(Settings baseline, int seed) {
        SplittableRandom random = new SplittableRandom(1000 + seed);
        return Map.of(
                "inflation", Value.of(baseline.entry(Parameters.INFLATION, 0) + random.nextDouble(-3, 3)),
                "taxRate", Value.of(baseline.entry(Parameters.TAX_RATE, 0) + random.nextDouble(-2, 2)),
                "loanCost", Value.of(baseline.number(Parameters.LOAN_COST) * random.nextDouble(0.5, 1.5)));
    }

    private static Value lifeCycleRow(SplittableRandom random, int s, int workers, int states) {
        double[] row = new double[states + 1];
        for (int next = s < workers ? 0 : s; next <= states; next++) {
            row[next] = next < workers || next == s ? random.nextDouble(3, 9) : random.nextDouble(0.2, 0.6);
        }
        return normalised(row);
    }

    private static Value shares(SplittableRandom random, int count, int zeros) {
        return normalised(Arrays.copyOf(random.doubles(count, 0.2, 1).toArray(), count + zeros));
    }

    private static Value normalised(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Value.list(Arrays.stream(weights).map(weight -> weight / total).toArray());
    }

    private static Value list(SplittableRandom random, int count, double low, double high) {
        return Value.list(random.doubles(count, low, high).toArray());
    }

    private static Value stack(int count, IntFunction<Value> item) {
        return new Value.Array(IntStream.range(0, count).mapToObj(item).toList());
    }

    public static Inputs inputs(Settings settings) {
        return InputReader.of(settings);
    }
}
