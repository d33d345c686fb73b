package macrolab.experiment.sweeps;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import org.apiguardian.api.API;

/**
 * A number that a fit may move: a parameter, or one entry of a list.
 *
 * @param path the entry's place, from 0; empty for a parameter that is one number
 */
@API(status = API.Status.INTERNAL)
public record Free(Parameter parameter, List<Integer> path, Range bounds) {
    public static Free of(Parameter parameter) {
        return new Free(parameter, List.of(), parameter.range());
    }

    /** The parameter itself if it is one real number, and each entry if it is a list whose entries need not sum to anything. */
    public static List<Free> in(Parameter parameter, Settings settings) {
        Value value = settings.get(parameter);
        if (value.depth() == 1
                && (parameter.shape() instanceof Shape.Each || parameter.shape() instanceof Shape.OneOrEach)) {
            return IntStream.range(0, value.items().size())
                    .mapToObj(k -> new Free(parameter, List.of(k), parameter.range()))
                    .toList();
        }
        return parameter.continuous() && value instanceof Value.Scalar ? List.of(of(parameter)) : List.of();
    }

    /** Refuses bounds that reach outside the parameter's own range. */
    public Free within(double low, double high) {
        if (!(low < high)
                || low < parameter.range().low()
                || high > parameter.range().high()) {
            throw new BadInputException("The bounds of " + name() + " are " + Format.exact(low) + " and "
                    + Format.exact(high) + "; the first must be the lower, and " + parameter.key() + " must be "
                    + parameter.range() + ".");
        }
        return new Free(
                parameter,
                path,
                new Range(
                        low,
                        parameter.range().contains(low),
                        high,
                        parameter.range().contains(high)));
    }

    /** As the command line writes it, with entries counted from 1. */
    public String name() {
        return parameter.key()
                + path.stream().map(place -> "[" + (place + 1) + "]").collect(Collectors.joining());
    }

    String word() {
        return name()
                + (bounds.equals(parameter.range())
                        ? ""
                        : "=" + Format.exact(bounds.low()) + ":" + Format.exact(bounds.high()));
    }

    public String label() {
        return parameter.label() + entry();
    }

    String spoken(Settings settings) {
        return parameter.phrase() + entry() + " at " + parameter.spoken(valueIn(settings));
    }

    private String entry() {
        return path.isEmpty() ? "" : " (entry " + (path.get(0) + 1) + ")";
    }

    void requireIn(Settings settings) {
        if (in(parameter, settings).stream().noneMatch(known -> known.path().equals(path))) {
            throw new BadInputException(parameter.key() + " is " + Format.brief(settings.get(parameter))
                    + "; only a single real number can be fitted, or an entry that a list has, such as wages[1].");
        }
    }

    double valueIn(Settings settings) {
        return settings.get(parameter).at(path).orElseThrow().number();
    }

    /** Its parameter's whole value, after a move in units of its own size that stops just inside its bounds. */
    Value moved(Settings start, Value whole, double move) {
        Range range = parameter.range();
        double origin = Math.max(bounds.low(), Math.min(bounds.high(), valueIn(start)));
        double tenthOfSlider = parameter
                .slider()
                .map(slider -> (slider.high() - slider.low()) / 10)
                .orElse(0.1);
        double toEdge = Math.min(origin - range.low(), range.high() - origin);
        // A discount factor of 0.9994 is a small number away from 1, not a large one.
        double size = toEdge > 0 && origin != 0 ? Math.min(Math.abs(origin), toEdge) : tenthOfSlider;
        double low = bounds.low() + (bounds.lowIncluded() ? 0 : 1e-3 * size);
        double high = bounds.high() - (bounds.highIncluded() ? 0 : 1e-3 * size);
        Value moved = Value.of(Double.parseDouble(Format.significant(
                Math.max(low, Math.min(high, origin + move * size)), 9)));
        return path.isEmpty() ? moved : whole.with(path, moved);
    }

    boolean atABound(Settings settings) {
        return !bounds.equals(parameter.range())
                && (valueIn(settings) <= bounds.low() || valueIn(settings) >= bounds.high());
    }
}
