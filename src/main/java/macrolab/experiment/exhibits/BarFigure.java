package macrolab.experiment.exhibits;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;

/** Bars in groups: for each category, one bar of each series. */
public record BarFigure(
        String id, String title, String note, Axis x, List<String> categories, Axis y, List<Bars> series)
        implements Figure {

    /**
     * One value for each category.
     *
     * @param gaining if the values are mean gains, the percent of each category's households who gain; otherwise empty
     */
    public record Bars(String name, Ink ink, Numbers values, Numbers gaining) {
        public Bars(String name, Ink ink, Numbers values) {
            this(name, ink, values, Numbers.of());
        }

        public Bars withGaining(Numbers percents) {
            return new Bars(name, ink, values, percents);
        }
    }

    public BarFigure {
        categories = List.copyOf(categories);
        series = List.copyOf(series);
    }

    public BarFigure withSeries(List<Bars> newSeries) {
        return new BarFigure(id, title, note, x, categories, y, newSeries);
    }

    /** What stands under each group of bars: its name, and on a second line the share who gain, which a mean can hide. */
    public List<String> captions() {
        return IntStream.range(0, categories.size())
                .mapToObj(category -> {
                    List<String> shares = withShares().stream()
                            .map(bars -> bars.gaining().get(category))
                            .map(percent -> Double.isFinite(percent) ? Format.fixed(percent, 0) + "%" : "–")
                            .toList();
                    return categories.get(category)
                            + (shares.isEmpty() ? "" : "\n" + String.join(", ", shares) + " gain");
                })
                .toList();
    }

    private List<Bars> withShares() {
        return series.stream().filter(bars -> bars.gaining().size() > 0).toList();
    }

    @Override
    public Table data() {
        Table.Builder table = Table.of(id, title, note)
                .corner(x.title())
                .columns(series.stream()
                        .map(bars -> bars.name() + ": " + y.title())
                        .toList())
                .columns(withShares().stream()
                        .map(bars -> bars.name() + ": who gain, %")
                        .toList());
        List<Numbers> columns = Stream.concat(
                        series.stream().map(Bars::values), withShares().stream().map(Bars::gaining))
                .toList();
        for (int i = 0; i < categories.size(); i++) {
            int category = i;
            table.row(
                    Table.Level.ITEM,
                    categories.get(i),
                    columns.stream()
                            .map(column -> Table.exact(column.get(category)))
                            .toList());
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
