package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;

/**
 * Says which return, tax or item of the budget a reform moves most. Each change is weighed by what it is paid on in the baseline,
 * and later years count for less, so that a lasting small change can outweigh a brief large one.
 */
public final class MainReason {
    public static final String LEAD = "What moves most: ";

    private static final double YEARLY_DISCOUNT = 0.96;

    /** In percent of income. A smaller change is the solvers' own error. */
    private static final double NOTICEABLE = 1e-3;

    /** The second change is told too if it is at least this share of the first. */
    private static final double RIVAL = 0.4;

    private record Shift(String words, double size) {}

    private final Outcome baseline;
    private final Outcome reform;
    private final double discount;
    private final List<Shift> shifts = new ArrayList<>();

    public MainReason(Outcome baseline, Outcome reform, double periodsAYear) {
        this.baseline = baseline;
        this.reform = reform;
        discount = Math.pow(YEARLY_DISCOUNT, 1 / periodsAYear);
    }

    /**
     * A result value, with its series if the reform has one.
     *
     * @param unit as it follows a number
     * @param weight the percent of income that one unit of it is worth
     */
    public MainReason of(String key, String name, String unit, double weight) {
        return of(key, name, unit, weight, value -> value);
    }

    /**
     * A result value that is told in another unit than its own.
     *
     * @param shown turns a value into the unit */
    public MainReason of(String key, String name, String unit, double weight, DoubleUnaryOperator shown) {
        double before = baseline.value(key);
        double last = reform.value(key);
        Numbers path = reform.series().getOrDefault(key, Numbers.of(last));
        double lasting = Math.pow(discount, path.size()) * Math.abs(last - before);
        double onTheWay = IntStream.range(0, path.size())
                .mapToDouble(t -> (1 - discount) * Math.pow(discount, t) * Math.abs(path.get(t) - before))
                .sum();
        Numbers shownPath = Numbers.tabulate(path.size(), t -> shown.applyAsDouble(path.get(t)));
        String words = Verdict.course(name, shown.applyAsDouble(before), shownPath, shown.applyAsDouble(last), unit);
        shifts.add(new Shift(words, Math.abs(weight) * (lasting + onTheWay)));
        return this;
    }

    /** A payment that is made once, in percent of a year's income. */
    public MainReason once(String words, double amount) {
        shifts.add(new Shift(words, (1 - YEARLY_DISCOUNT) * Math.abs(amount)));
        return this;
    }

    /** The largest change, and the next if it is a rival. None if nothing moves. */
    public List<String> largest() {
        List<Shift> ranked = shifts.stream()
                .filter(shift -> shift.size() > NOTICEABLE)
                .sorted(Comparator.comparingDouble(Shift::size).reversed())
                .limit(2)
                .toList();
        return ranked.stream()
                .filter(shift -> shift.size() >= RIVAL * ranked.get(0).size())
                .map(Shift::words)
                .toList();
    }

    public String sentence() {
        return largest().isEmpty() ? "" : LEAD + String.join("; next, ", largest()) + ".";
    }
}
