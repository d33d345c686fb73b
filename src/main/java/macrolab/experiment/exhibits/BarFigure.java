package macrolab.experiment.exhibits;

import java.util.List;

/** Bars in groups: for each category, one bar of each series. */
public record BarFigure(
        String id, String title, String note, Axis x, List<String> categories, Axis y, List<Bars> series)
        implements Figure {

    /** One value for each category. */
    public record Bars(String name, Ink ink, Numbers values) {}

    public BarFigure {
        categories = List.copyOf(categories);
        series = List.copyOf(series);
    }

    @Override
    public Table data() {
        Table.Builder table = Table.of(id, title, note)
                .corner(x.title())
                .columns(series.stream()
                        .map(bars -> bars.name() + ": " + y.title())
                        .toList());
        for (int i = 0; i < categories.size(); i++) {
            int category = i;
            List<Table.Cell> cells = series.stream()
                    .map(bars -> Table.exact(bars.values().get(category)))
                    .toList();
            table.row(Table.Level.ITEM, categories.get(i), cells);
        }
        return table.build();
    }

    @Override
    public BarFigure labelled(String newTitle, Axis newX, Axis newY) {
        return new BarFigure(id, newTitle, note, newX, categories, newY, series);
    }

    @Override
    public BarFigure noted(String newNote) {
        return new BarFigure(id, title, newNote, x, categories, y, series);
    }
}
