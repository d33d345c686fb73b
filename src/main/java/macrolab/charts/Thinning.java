package macrolab.charts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import org.apiguardian.api.API;

/** Leaves out the points of a chart that a screen could not show, since software rendering pays for each. */
@API(status = API.Status.INTERNAL)
public final class Thinning {
    private Thinning() {}

    /** With no more points on a curve than there are pixels across, and with every peak and trough kept. */
    public static Figure of(Figure figure, Frame frame, double width, double height) {
        if (!(figure instanceof LineFigure lines)) {
            return figure;
        }
        return lines.withLines(lines.lines().stream()
                .map(line -> {
                    IntUnaryOperator column = i ->
                            (int) Math.floor(width * frame.x().shareOf(line.x().get(i), figure.x()));
                    IntUnaryOperator row = i ->
                            (int) Math.floor(height * frame.y().shareOf(line.y().get(i), figure.y()));
                    if (line.x().size() <= width) {
                        return line;
                    } else if (line.style() == LineFigure.Style.DOTS) {
                        Set<List<Integer>> inked = new HashSet<>();
                        return only(
                                line,
                                IntStream.range(0, line.x().size())
                                        .filter(i -> inked.add(List.of(column.applyAsInt(i), row.applyAsInt(i)))));
                    }
                    boolean plain = line.style() == LineFigure.Style.LINE
                            && !line.turnsBack()
                            && line.y().stream().allMatch(Double::isFinite);
                    return plain ? only(line, extremes(line.y(), i -> Math.floorDiv(column.applyAsInt(i), 2))) : line;
                })
                .toList());
    }

    /** The two ends, and the lowest and highest point of each strip. */
    private static IntStream extremes(Numbers y, IntUnaryOperator strip) {
        IntStream.Builder kept = IntStream.builder().add(0).add(y.size() - 1);
        int lowest = 0;
        int highest = 0;
        for (int i = 1; i < y.size(); i++) {
            boolean fresh = strip.applyAsInt(i) != strip.applyAsInt(i - 1);
            if (fresh) {
                kept.add(lowest).add(highest);
            }
            lowest = fresh || y.get(i) < y.get(lowest) ? i : lowest;
            highest = fresh || y.get(i) > y.get(highest) ? i : highest;
        }
        return kept.add(lowest).add(highest).build().sorted().distinct();
    }

    private static LineFigure.Line only(LineFigure.Line line, IntStream points) {
        int[] kept = points.toArray();
        return new LineFigure.Line(
                line.name(),
                line.ink(),
                line.style(),
                Numbers.tabulate(kept.length, k -> line.x().get(kept[k])),
                Numbers.tabulate(kept.length, k -> line.y().get(kept[k])));
    }
}
