package macrolab.experiment.pages;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;

/** A figure's words and axes, before it has any data. */
public record Chart(String id, String title, String note, Axis x, Axis y) {
    private static final Axis NONE = Axis.of("", "");

    public static Chart of(String id, String title, String note) {
        return new Chart(id, title, note, NONE, NONE);
    }

    public static Axis fromZero(String label, String unit) {
        return Axis.of(label, unit).scaled(Axis.Scale.FROM_ZERO);
    }

    public static Axis whole(String label, String unit) {
        return Axis.of(label, unit).scaled(Axis.Scale.WHOLE);
    }

    /** A panel with a view for each of some items. */
    public static <K> Panel views(
            String title, List<K> items, Function<K, String> label, Function<K, ? extends Exhibit> exhibit) {
        Function<K, Panel.View> view = item -> new Panel.View(label.apply(item), exhibit.apply(item));
        return new Panel(title, items.stream().map(view).toList());
    }

    public Chart axes(Axis across, Axis up) {
        return new Chart(id, title, note, across, up);
    }

    public Chart y(Axis up) {
        return axes(x, up);
    }

    public LineFigure lines(List<LineFigure.Line> lines) {
        return LineFigure.of(id, title, note, x, y, lines);
    }

    /** A bar for each case in each category. */
    public <T, K> BarFigure bars(
            Cases<T> cases, List<K> categories, Function<K, String> name, ToDoubleBiFunction<T, K> value) {
        Cases<Numbers> heights =
                cases.map(each -> Numbers.from(categories, category -> value.applyAsDouble(each, category)));
        return bars(categories.stream().map(name).toList(), heights.each(drawn -> drawn.bars(drawn.value())));
    }

    public BarFigure bars(List<String> categories, List<BarFigure.Bars> series) {
        return new BarFigure(id, title, note, x, categories, y, series);
    }

    public static Axis logarithmic(String label, String unit) {
        return Axis.of(label, unit).scaled(Axis.Scale.LOGARITHMIC);
    }

    /** A panel with two views. */
    public static Panel either(String title, String label, Exhibit first, String otherLabel, Exhibit second) {
        return new Panel(title, List.of(new Panel.View(label, first), new Panel.View(otherLabel, second)));
    }
}
