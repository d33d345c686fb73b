package macrolab.charts;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;

/** Decides which panels of a figure can share a legend. The others each have their own. */
final class SharedLegend {
    /** A longer legend is read only if it stands by its chart. */
    private static final int LONGEST = 6;

    private enum Kind {
        LINE,
        DOT,
        AREA,
        BAR
    }

    private record Mark(Kind kind, Ink ink) {}

    private record Key(String name, Mark mark) {}

    private SharedLegend() {}

    /** The places of the most panels that show the same things in the same way; none unless there are two. */
    static Set<Integer> among(List<Figure> panels) {
        List<Set<Key>> keys = panels.stream().map(SharedLegend::keys).toList();
        return IntStream.range(0, panels.size())
                .mapToObj(first -> joining(first, keys))
                .filter(group -> group.size() > 1)
                .max(Comparator.comparingInt(Set::size))
                .orElse(Set.of());
    }

    private static Set<Integer> joining(int first, List<Set<Key>> keys) {
        Set<Integer> group = new TreeSet<>(Set.of(first));
        Set<Key> legend = keys.get(first);
        for (int panel = first + 1; panel < keys.size(); panel++) {
            Set<Key> own = keys.get(panel);
            Set<Key> both = new HashSet<>(legend);
            both.addAll(own);
            boolean related = !Collections.disjoint(legend, own);
            boolean addsNothing = both.size() == Math.max(legend.size(), own.size());
            if (related && (addsNothing || (both.size() <= LONGEST && unambiguous(both)))) {
                group.add(panel);
                legend = both;
            }
        }
        return group;
    }

    private static boolean unambiguous(Set<Key> keys) {
        return keys.stream().map(Key::name).distinct().count() == keys.size()
                && keys.stream().map(Key::mark).distinct().count() == keys.size();
    }

    private static Set<Key> keys(Figure figure) {
        Set<Key> keys = new HashSet<>();
        if (figure instanceof LineFigure lines) {
            lines.lines()
                    .forEach(line -> keys.add(new Key(
                            line.name(),
                            new Mark(line.style().joined() ? Kind.LINE : Kind.DOT, LinePlot.inkOf(line, lines)))));
            lines.bandKeys().forEach(band -> keys.add(new Key(band.name(), new Mark(Kind.AREA, band.ink()))));
            lines.shading().forEach(span -> keys.add(new Key(span.name(), new Mark(Kind.AREA, Ink.BASELINE))));
        } else if (figure instanceof BarFigure bars && bars.series().size() > 1) {
            bars.series().forEach(series -> keys.add(new Key(series.name(), new Mark(Kind.BAR, series.ink()))));
        }
        keys.removeIf(key -> key.name().isEmpty());
        return keys;
    }
}
