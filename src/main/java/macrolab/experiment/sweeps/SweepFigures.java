package macrolab.experiment.sweeps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** Curves for a sweep over one parameter, and a heat map for one over two. */
final class SweepFigures {
    private static final Ink HIGHLIGHT = Ink.of(2);

    private final SweepResult result;
    private final Sweep sweep;
    private final Model model;
    private final Variation first;

    SweepFigures(SweepResult result) {
        this.result = result;
        sweep = result.sweep();
        model = sweep.model();
        first = sweep.variations().get(0);
    }

    List<Page> pages() {
        List<Panel> charts = sweep.variations().size() == 1 ? curves() : List.of(Panel.of(heatMap(sweep.measure())));
        return List.of(new Page("Charts", charts), Page.of("Points", Panel.of(table())));
    }

    /** The model's usual charts, after one for the chosen measure if it is not in them. */
    private List<Panel> curves() {
        List<Measure.Group> groups = new ArrayList<>(model.sweepCharts());
        Measure chosen = sweep.measure();
        if (groups.stream().noneMatch(group -> group.keys().get(0).equals(chosen.key()))) {
            groups.add(0, new Measure.Group(chosen.label(), List.of(chosen.key())));
        }
        return groups.stream().limit(4).map(group -> Panel.of(curves(group))).toList();
    }

    private LineFigure curves(Measure.Group group) {
        List<Measure> measures = group.keys().stream().map(model::measure).toList();
        Measure main = measures.get(0);
        Numbers x = first.ascendingValues();
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Measure measure : measures) {
            // A long run is worth seeing even where it is not an equilibrium: it often shows why.
            Numbers y = Numbers.tabulate(x.size(), rank -> {
                Outcome outcome = result.points().get(first.ascending(rank));
                return outcome == null ? Double.NaN : outcome.value(measure.key());
            });
            LineFigure.Style style = lines.isEmpty() ? LineFigure.Style.POINTS : LineFigure.Style.LINE;
            lines.add(new LineFigure.Line(measure.label(), Ink.of(lines.size() + 1), style, x, y));
        }
        result.highest(main)
                .filter(point -> main.equals(sweep.measure()))
                .ifPresent(point -> lines.add(new LineFigure.Line(
                        "Highest",
                        Ink.solid(7),
                        LineFigure.Style.MARKS,
                        Numbers.of(first.value(point)),
                        Numbers.of(result.value(point, main)))));
        Axis y = Axis.of(group.title(), main.unit());
        return LineFigure.of("sweep-" + main.slug(), group.title(), "", first.axis(), y, lines)
                .withShading(failures(x, main));
    }

    private List<LineFigure.Span> failures(Numbers x, Measure measure) {
        double half = x.size() > 1 ? (x.get(1) - x.get(0)) / 2 : 0;
        List<LineFigure.Span> spans = new ArrayList<>();
        int start = 0;
        for (int rank = 0; rank < x.size(); rank++) {
            String failure = result.failure(first.ascending(rank), measure);
            if (rank + 1 == x.size()
                    || !result.failure(first.ascending(rank + 1), measure).equals(failure)) {
                if (!failure.isEmpty()) {
                    spans.add(new LineFigure.Span(failure, x.get(start) - half, x.get(rank) + half));
                }
                start = rank + 1;
            }
        }
        return spans;
    }

    private HeatMap heatMap(Measure measure) {
        Variation second = sweep.variations().get(1);
        List<HeatMap.Tile> tiles = IntStream.range(0, sweep.size())
                .mapToObj(point -> new HeatMap.Tile(
                        sweep.coordinate(point, 0),
                        sweep.coordinate(point, 1),
                        result.value(point, measure),
                        result.failure(point, measure)))
                .toList();
        List<HeatMap.Mark> marks = new ArrayList<>();
        Settings baseline = sweep.experiment().baseline().settings();
        if (baseline.get(first.parameter()) instanceof Value.Scalar x
                && baseline.get(second.parameter()) instanceof Value.Scalar y) {
            marks.add(new HeatMap.Mark(Experiment.BASELINE, Ink.BASELINE, x.number(), y.number()));
        }
        String best = measure.comparative() ? "Best policy" : "Highest";
        result.highest(measure)
                .map(tiles::get)
                .ifPresent(tile -> marks.add(new HeatMap.Mark(best, HIGHLIGHT, tile.x(), tile.y())));
        Axis.Scale scale = measure.comparative() ? Axis.Scale.FROM_ZERO : Axis.Scale.LINEAR;
        Axis colour = new Axis(measure.label(), measure.unit(), scale);
        String title = measure.label() + (measure.comparative() ? " against the baseline" : "");
        return new HeatMap("sweep-" + measure.slug(), title, "", first.axis(), second.axis(), colour, tiles, marks);
    }

    private Table table() {
        List<Measure> measures = Stream.concat(
                        Stream.of(sweep.measure().key()),
                        model.sweepCharts().stream().map(group -> group.keys().get(0)))
                .distinct()
                .map(model::measure)
                .toList();
        List<String> header = new ArrayList<>();
        sweep.variations().stream()
                .skip(1)
                .forEach(variation -> header.add(variation.axis().title()));
        measures.forEach(measure -> header.add(measure.labelWithUnit()));
        header.add("Status");
        Table.Builder table = Table.of("sweep-points", "Points of the sweep", "")
                .corner(first.axis().title())
                .columns(header);
        result.points().forEach((point, outcome) -> {
            List<Table.Cell> cells = new ArrayList<>();
            if (sweep.variations().size() == 2) {
                cells.add(Table.exact(sweep.coordinate(point, 1)));
            }
            measures.forEach(measure -> cells.add(Table.number(outcome.value(measure.key()), measure.decimals())));
            cells.add(Table.text(outcome.status().label() + (outcome.warnings().isEmpty() ? "" : ", with a warning")));
            table.row(Table.Level.ITEM, Table.exact(sweep.coordinate(point, 0)), cells);
        });
        return table.build();
    }
}
