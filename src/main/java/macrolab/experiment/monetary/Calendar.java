package macrolab.experiment.monetary;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Chart;

/**
 * Puts calendar years on the charts that count years from an announcement.
 *
 * @param firstYear that of the announcement; 0 for none
 */
public record Calendar(int firstYear) {
    /** The axis that it replaces. */
    public static final Axis YEARS = Axis.of("Time since the switch", "years");

    static final String KEY = "firstYear";

    /** That of a case's settings. */
    public static Calendar of(CaseSolution baseline) {
        return new Calendar((int) baseline.subject()
                .settings()
                .values()
                .getOrDefault(KEY, Value.of(0))
                .number());
    }

    public Page ofFigures(String title, Supplier<List<Panel>> panels) {
        return Page.ofFigures(title, () -> dated(panels.get()));
    }

    public Page onDemand(String title, Supplier<List<Panel>> panels) {
        return Page.onDemand(title, () -> dated(panels.get()));
    }

    private List<Panel> dated(List<Panel> panels) {
        UnaryOperator<Exhibit> dated =
                exhibit -> exhibit instanceof LineFigure figure && figure.x().equals(YEARS) ? dated(figure) : exhibit;
        return firstYear == 0
                ? panels
                : panels.stream().map(panel -> panel.map(dated)).toList();
    }

    private LineFigure dated(LineFigure figure) {
        List<LineFigure.Line> lines = figure.lines().stream()
                .map(line -> new LineFigure.Line(line.name(), line.ink(), line.style(), shifted(line.x()), line.y()))
                .toList();
        return LineFigure.of(
                        figure.id(),
                        figure.title(),
                        figure.note().replace("at year 0", "in " + firstYear),
                        Chart.whole("Year", ""),
                        figure.y(),
                        lines)
                .withBands(figure.bands().stream()
                        .map(band -> new LineFigure.Band(
                                band.name(), band.ink(), shifted(band.x()), band.low(), band.high()))
                        .toList())
                .withShading(figure.shading().stream()
                        .map(span -> new LineFigure.Span(span.name(), firstYear + span.from(), firstYear + span.to()))
                        .toList());
    }

    private Numbers shifted(Numbers years) {
        return Numbers.tabulate(years.size(), k -> firstYear + years.get(k));
    }
}
