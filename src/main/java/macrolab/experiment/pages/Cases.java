package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** One kind of result, for each case that has it. Every line, bar and column made here has its case's name and ink. */
public record Cases<T>(List<Drawn<T>> all) {
    public static <S extends CaseSolution, T> Cases<T> of(List<S> solutions, Function<S, Optional<T>> part) {
        return new Cases<>(CaseSolution.drawn(solutions, part));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public int size() {
        return all.size();
    }

    public T first() {
        return all.get(0).value();
    }

    public Drawn<T> last() {
        return all.get(size() - 1);
    }

    public Stream<T> values() {
        return all.stream().map(Drawn::value);
    }

    public <U> Cases<U> map(Function<T, U> part) {
        return new Cases<>(each(drawn -> drawn.map(part)));
    }

    public Cases<T> where(Predicate<Drawn<T>> test) {
        return new Cases<>(all.stream().filter(test).toList());
    }

    /** Without the baseline. */
    public Cases<T> reforms() {
        return where(drawn -> drawn.ink().colour() > 0);
    }

    public <U> List<U> each(Function<Drawn<T>, U> make) {
        return all.stream().map(make).toList();
    }

    /** Several things of each case, one case after another. */
    public <U> List<U> several(Function<Drawn<T>, List<U>> make) {
        return all.stream().map(make).flatMap(List::stream).toList();
    }

    /** A line for each case, as far as both its values and the places go. */
    public List<LineFigure.Line> lines(LineFigure.Style style, Numbers x, Function<T, Numbers> y) {
        return each(drawn -> {
            Numbers values = y.apply(drawn.value());
            int size = Math.min(x.size(), values.size());
            return drawn.line(style, x.first(size), values.first(size));
        });
    }

    /** A line for each case, against 0, 1, 2, …. */
    public List<LineFigure.Line> paths(LineFigure.Style style, Function<T, Numbers> path) {
        return map(path)
                .each(drawn -> drawn.line(style, Paths.counting(drawn.value().size()), drawn.value()));
    }

    /** A table with a column for each case. */
    public Columns<T> table(String id, String title, String note) {
        return new Columns<>(Table.of(id, title, note).columns(Drawn.names(all)), Drawn.values(all));
    }

    /** The panel or, with no case to draw, the reason in its place. */
    public Panel panel(String title, String whyNone, Supplier<Panel> panel) {
        return isEmpty() ? Panel.empty(title, whyNone) : panel.get();
    }

    /** Builds a table row by row, from how each number is read off a case. */
    public record Columns<T>(Table.Builder table, List<T> cases) {
        public Columns<T> heading(String label) {
            table.heading(label);
            return this;
        }

        public Columns<T> row(String label, int decimals, ToDoubleFunction<T> value) {
            return row(Table.Level.ITEM, label, decimals, value);
        }

        public Columns<T> row(Table.Level level, String label, int decimals, ToDoubleFunction<T> value) {
            table.row(level, label, decimals, cases, value);
            return this;
        }

        public Panel panel() {
            return Panel.of(table.build());
        }
    }

    /** A view for each case, the last first, of a chart in which one case has several lines. */
    public Panel views(Chart chart, String whyNone, Function<Drawn<T>, List<LineFigure.Line>> lines) {
        if (isEmpty()) {
            return Panel.empty(chart.title(), whyNone);
        }
        List<Drawn<T>> backwards = new ArrayList<>(all);
        Collections.reverse(backwards);
        return Chart.views(chart.title(), backwards, Drawn::name, drawn -> {
            String id = drawn.equals(last())
                    ? chart.id()
                    : chart.id() + "-" + drawn.ink().colour();
            String title = size() == 1 ? chart.title() : chart.title() + ": " + drawn.name();
            return new Chart(id, title, chart.note(), chart.x(), chart.y()).lines(lines.apply(drawn));
        });
    }

    /** The last case of each kind. */
    public Cases<T> distinct(Function<T, ?> kind) {
        Map<Object, Drawn<T>> last = new LinkedHashMap<>();
        all.forEach(drawn -> last.put(kind.apply(drawn.value()), drawn));
        return new Cases<>(List.copyOf(last.values()));
    }
}
