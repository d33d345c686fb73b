package macrolab.experiment.remedies;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Remedy;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** Moves settings that fail toward ones that are known to solve, by bisection, and no further than it must. */
final class NearestSolved {
    private static final int HALVINGS = 8;

    /** Of this many differences, each is tried alone before all are moved together. */
    private static final int MOST_TRIED_ALONE = 6;

    private final List<Parameter> parameters;
    private final Settings failing;
    private final Predicate<Map<String, Value>> solves;

    NearestSolved(List<Parameter> parameters, Settings failing, Predicate<Map<String, Value>> solves) {
        this.parameters = parameters;
        this.failing = failing;
        Map<Map<String, Value>, Boolean> tried = new HashMap<>();
        this.solves = changes -> !failing.with(changes).equals(failing) && tried.computeIfAbsent(changes, solves::test);
    }

    /**
     * The nearest values that solve.
     *
     * @param references the most like the failing settings first
     * @param worthwhile whether some changes leave anything of the case
     */
    Optional<Remedy> toward(List<Settings> references, Predicate<Map<String, Value>> worthwhile) {
        for (Settings reference : references) {
            // A number can be moved part of the way, where a choice can only be given up.
            List<Parameter> differing = parameters.stream()
                    .filter(parameter -> !failing.get(parameter).equals(reference.get(parameter)))
                    .sorted(Comparator.comparing((Parameter parameter) -> parameter.shape() instanceof Shape.Choice)
                            .thenComparing(parameter -> parameter.shownIn().isPresent()))
                    .toList();
            Optional<Remedy> found = Stream.concat(
                            differing.stream().limit(MOST_TRIED_ALONE).map(List::of), Stream.of(differing))
                    .filter(moved -> solves.test(at(0, moved, reference)))
                    .map(moved -> bisect(moved, reference))
                    .filter(remedy -> worthwhile.test(remedy.changes()))
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Remedy bisect(List<Parameter> moved, Settings reference) {
        double solved = 0;
        double failed = 1;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (solved + failed) / 2;
            if (solves.test(at(middle, moved, reference))) {
                solved = middle;
            } else {
                failed = middle;
            }
        }
        Map<String, Value> changes = at(solved, moved, reference);
        return new Remedy(label(moved, changes, solved, reference), changes);
    }

    /** The values a share of the way from the reference to the failing settings. */
    private Map<String, Value> at(double share, List<Parameter> moved, Settings reference) {
        Map<String, Value> changes = new LinkedHashMap<>();
        for (Parameter parameter : moved) {
            Value from = reference.get(parameter);
            if (share > 0
                    && parameter.shape() instanceof Shape.Yearly path
                    && from.items().isEmpty()) {
                from = Value.of(reference.entry(path.replaces(), 0));
            }
            // A value that is left automatic is no number to move toward, so zero stands in for it.
            if (share > 0 && from.equals(Value.automatic()) && parameter.range().contains(0)) {
                from = Value.of(0);
            }
            changes.put(parameter.key(), share == 0 ? from : between(from, failing.get(parameter), share, parameter));
        }
        return changes;
    }

    /** One number stands for each entry of a list. Values that have nothing between them stay at the first. */
    private static Value between(Value from, Value to, double share, Parameter parameter) {
        if (from instanceof Value.Scalar && to instanceof Value.Scalar) {
            return Value.of(rounded(from.number(), to.number(), share, parameter));
        }
        int size = to.items().size();
        boolean alike =
                from instanceof Value.Scalar ? to.depth() == 1 : from.items().size() == size;
        if (size == 0 || !alike) {
            return from;
        }
        List<Value> starts = from.items().isEmpty() ? Collections.nCopies(size, from) : from.items();
        return new Value.Array(IntStream.range(0, size)
                .mapToObj(i -> between(starts.get(i), to.items().get(i), share, parameter))
                .toList());
    }

    /** To a number that a person would enter, where that need not sum with others. */
    private static double rounded(double from, double to, double share, Parameter parameter) {
        double exact = from + share * (to - from);
        Shape shape = parameter.shape();
        if (from == to || shape instanceof Shape.Shares || shape instanceof Shape.Transitions) {
            return exact;
        }
        Parameter slid = shape instanceof Shape.Yearly path ? path.replaces() : parameter;
        double round = shape instanceof Shape.Whole ? 1 : Math.pow(10, Math.floor(Math.log10(Math.abs(to - from))) - 1);
        double step = slid.slider().map(Parameter.SliderRange::step).orElse(round);
        double snapped =
                new Parameter.SliderRange(from, to, Double.parseDouble(Format.significant(step, 6))).snap(exact);
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), snapped));
    }

    private String label(List<Parameter> moved, Map<String, Value> changes, double share, Settings reference) {
        Settings mended = failing.with(changes);
        if (moved.size() <= 2
                && moved.stream().allMatch(parameter -> mended.get(parameter).depth() == 0)) {
            List<String> settings = moved.stream()
                    .map(parameter -> parameter.phrase() + " to " + spoken(parameter, mended))
                    .toList();
            return "Set " + Format.series(settings, "and");
        }
        String what = moved.size() <= 2
                ? Format.series(moved.stream().map(Parameter::phrase).toList(), "and")
                : moved.size() + " settings";
        return mended.equals(failing.with(at(0, moved, reference)))
                ? "Reset " + what
                : "Keep " + Format.share(share) + " of the change in " + what;
    }

    private static String spoken(Parameter parameter, Settings settings) {
        Value value = settings.get(parameter);
        return value instanceof Value.Scalar
                ? Format.typeset(parameter.spoken(value.number(), settings))
                : value instanceof Value.Word word ? word.text() : value.toString();
    }
}
