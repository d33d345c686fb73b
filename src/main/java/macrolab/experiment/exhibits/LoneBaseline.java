package macrolab.experiment.exhibits;

import org.apiguardian.api.API;

/** The baseline is grey to set off the reforms. With none to set off, it gets a colour. */
@API(status = API.Status.INTERNAL)
public final class LoneBaseline {
    private LoneBaseline() {}

    /** A figure that has colours of its own stays as it is. */
    public static Exhibit coloured(Exhibit exhibit) {
        if (exhibit instanceof LineFigure figure
                && figure.curves().stream().allMatch(line -> line.ink().colour() == 0)) {
            return figure.withLines(figure.lines().stream()
                            .map(line -> line.inked(coloured(line.ink())))
                            .toList())
                    .withBands(figure.bands().stream()
                            .map(band -> new LineFigure.Band(
                                    band.name(), coloured(band.ink()), band.x(), band.low(), band.high()))
                            .toList());
        } else if (exhibit instanceof BarFigure figure
                && figure.series().stream().allMatch(bars -> bars.ink().colour() == 0)) {
            return figure.withSeries(figure.series().stream()
                    .map(bars -> new BarFigure.Bars(bars.name(), coloured(bars.ink()), bars.values(), bars.gaining()))
                    .toList());
        }
        return exhibit;
    }

    private static Ink coloured(Ink grey) {
        return new Ink(1, Math.max(1, grey.dash()), grey.faint());
    }
}
