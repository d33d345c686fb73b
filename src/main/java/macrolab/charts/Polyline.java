package macrolab.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;

/** The corners through which a line is drawn. NaN breaks it. */
record Polyline(Numbers x, Numbers y) {
    static Polyline of(LineFigure.Line line) {
        Numbers x = line.x();
        Numbers y = Numbers.tabulate(
                x.size(), i -> Double.isFinite(line.y().get(i)) ? line.y().get(i) : Double.NaN);
        if (line.style() == LineFigure.Style.HISTOGRAM && x.size() > 1) {
            double width = x.get(1) - x.get(0);
            int last = x.size() - 1;
            return steps(
                    Numbers.tabulate(x.size() + 1, i -> x.get(0) + (i - 0.5) * width),
                    Numbers.tabulate(x.size() + 1, i -> y.get(Math.min(i, last))));
        }
        return line.style() == LineFigure.Style.STEPS ? steps(x, y) : new Polyline(x, y);
    }

    static Polyline through(List<HeatMap.Tile> tiles) {
        return new Polyline(Numbers.from(tiles, HeatMap.Tile::x), Numbers.from(tiles, HeatMap.Tile::y));
    }

    static Polyline at(HeatMap.Mark mark) {
        return new Polyline(Numbers.of(mark.x()), Numbers.of(mark.y()));
    }

    /** The outline of each stretch where a band has an area. PDF viewers would draw the rest as hairlines. */
    static List<Polyline> around(LineFigure.Band band) {
        List<Polyline> outlines = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < band.x().size(); i++) {
            if (i == band.x().size() - 1 || noAreaAfter(band, i)) {
                if (i > first) {
                    outlines.add(around(band, first, i));
                }
                first = i + 1;
            }
        }
        return outlines;
    }

    /** The band has no width there, or jumps clear of itself. */
    private static boolean noAreaAfter(LineFigure.Band band, int i) {
        Numbers low = band.low();
        Numbers high = band.high();
        boolean jumps = Math.abs(band.x().get(i + 1) - band.x().get(i))
                <= Math.ulp(band.x().get(i + 1));
        return jumps
                ? Math.max(low.get(i), low.get(i + 1)) >= Math.min(high.get(i), high.get(i + 1))
                : low.get(i) == high.get(i) && low.get(i + 1) == high.get(i + 1);
    }

    private static Polyline around(LineFigure.Band band, int first, int last) {
        int size = last - first + 1;
        IntUnaryOperator thereAndBack = i -> i < size ? first + i : last + size - i;
        return new Polyline(
                Numbers.tabulate(2 * size, i -> band.x().get(thereAndBack.applyAsInt(i))),
                Numbers.tabulate(2 * size, i -> (i < size ? band.high() : band.low()).get(thereAndBack.applyAsInt(i))));
    }

    /** Of its corners in a horizontal range and, if they are joined, of where it crosses the range's ends. */
    DoubleStream heightsWithin(Extent range, boolean joined) {
        DoubleStream.Builder heights = DoubleStream.builder();
        for (int i = 0; i < x.size(); i++) {
            if (range.low() <= x.get(i) && x.get(i) <= range.high()) {
                heights.add(y.get(i));
            }
            for (double end : joined && i > 0 ? List.of(range.low(), range.high()) : List.<Double>of()) {
                double along = (end - x.get(i - 1)) / (x.get(i) - x.get(i - 1));
                if (along > 0 && along < 1) {
                    heights.add(y.get(i - 1) + along * (y.get(i) - y.get(i - 1)));
                }
            }
        }
        return heights.build();
    }

    /** The outline of the area under this line. */
    Polyline downToZero() {
        int size = x.size();
        return new Polyline(
                Numbers.tabulate(size + 2, i -> x.get(i < size ? i : i == size ? size - 1 : 0)),
                Numbers.tabulate(size + 2, i -> i < size ? y.get(i) : 0));
    }

    /** Leaving out the points between corners keeps dashes even, and files small. */
    private static Polyline steps(Numbers x, Numbers y) {
        DoubleStream.Builder across = DoubleStream.builder();
        DoubleStream.Builder up = DoubleStream.builder();
        int last = x.size() - 1;
        for (int i = 0; i <= last; i++) {
            double before = i == 0 ? Double.NaN : y.get(i - 1);
            boolean level = Math.abs(y.get(i) - before) <= 1e-9 * Math.abs(before);
            if (!level && i > 0) {
                across.add(x.get(i));
                up.add(before);
            }
            if (!level || i == last) {
                across.add(x.get(i));
                up.add(y.get(i));
            }
        }
        return new Polyline(
                Numbers.of(across.build().toArray()), Numbers.of(up.build().toArray()));
    }
}
