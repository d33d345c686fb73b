package macrolab.experiment.exhibits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a pinned result's exhibits under the current ones. What has not changed is not shown twice. */
public final class Overlay {
    private static final String PINNED = "Pinned: ";

    private final Map<String, Exhibit> pinned = new HashMap<>();

    public Overlay(List<Exhibit> exhibits) {
        exhibits.forEach(exhibit -> pinned.put(exhibit.id(), exhibit));
    }

    public List<Page> onto(List<Page> pages) {
        return pages.stream().map(page -> page.map(this::onto)).toList();
    }

    private Exhibit onto(Exhibit current) {
        Exhibit earlier = pinned.get(current.id());
        if (current instanceof LineFigure now
                && earlier instanceof LineFigure then
                && now.y().title().equals(then.y().title())) {
            return lines(now, then);
        } else if (current instanceof BarFigure now
                && earlier instanceof BarFigure then
                && now.categories().equals(then.categories())) {
            return bars(now, then);
        }
        return current instanceof Table now && earlier instanceof Table then ? columns(now, then) : current;
    }

    private static LineFigure lines(LineFigure now, LineFigure then) {
        Stream<LineFigure.Line> ghosts = then.lines().stream()
                .filter(old -> now.lines().stream()
                        .noneMatch(line -> sameStart(line.x(), old.x()) && sameStart(line.y(), old.y())))
                .map(old -> old.named(PINNED + old.name()).inked(old.ink().faded()));
        List<LineFigure.Line> all = Stream.concat(now.lines().stream(), ghosts).toList();
        return new LineFigure(now.id(), now.title(), now.note(), now.x(), now.y(), all, now.bands(), now.shading());
    }

    /** A line can be longer or shorter for another line's sake, and still be the same. */
    private static boolean sameStart(Numbers one, Numbers other) {
        return IntStream.range(0, Math.min(one.size(), other.size()))
                .allMatch(i -> Double.compare(one.get(i), other.get(i)) == 0);
    }

    private static BarFigure bars(BarFigure now, BarFigure then) {
        Stream<BarFigure.Bars> ghosts = then.series().stream()
                .filter(old ->
                        now.series().stream().noneMatch(bars -> bars.values().equals(old.values())))
                .map(old -> new BarFigure.Bars(PINNED + old.name(), old.ink().faded(), old.values()));
        List<BarFigure.Bars> all = Stream.concat(now.series().stream(), ghosts).toList();
        return new BarFigure(now.id(), now.title(), now.note(), now.x(), now.categories(), now.y(), all);
    }

    private static Table columns(Table now, Table then) {
        if (!column(now, 0).equals(column(then, 0))) {
            return now;
        }
        List<Integer> changed = IntStream.range(1, then.header().size())
                .filter(old -> IntStream.range(1, now.header().size())
                        .noneMatch(i -> column(now, i).equals(column(then, old))))
                .boxed()
                .toList();
        List<Table.Row> rows = IntStream.range(0, now.rows().size())
                .mapToObj(i -> new Table.Row(
                        now.rows().get(i).level(),
                        Stream.concat(
                                        now.rows().get(i).cells().stream(),
                                        changed.stream().map(then.rows().get(i).cells()::get))
                                .toList()))
                .toList();
        List<String> header = Stream.concat(
                        now.header().stream(),
                        changed.stream().map(old -> PINNED + then.header().get(old)))
                .toList();
        return new Table(now.id(), now.title(), now.note(), header, rows);
    }

    private static List<Table.Cell> column(Table table, int index) {
        return table.rows().stream().map(row -> row.cells().get(index)).toList();
    }
}
