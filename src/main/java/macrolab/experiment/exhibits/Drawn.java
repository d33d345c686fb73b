package macrolab.experiment.exhibits;

import java.util.List;
import java.util.function.Function;

/** A result of one case, with the name and ink it has in every exhibit. */
public record Drawn<T>(String name, Ink ink, T value) {
    public static List<String> names(List<? extends Drawn<?>> cases) {
        return cases.stream().map(Drawn::name).toList();
    }

    public static <T> List<T> values(List<Drawn<T>> cases) {
        return cases.stream().map(Drawn::value).toList();
    }

    /** Something else of the same case. */
    public <U> Drawn<U> map(Function<T, U> part) {
        return new Drawn<>(name, ink, part.apply(value));
    }

    public LineFigure.Line line(LineFigure.Style style, Numbers x, Numbers y) {
        return new LineFigure.Line(name, ink, style, x, y);
    }

    public BarFigure.Bars bars(Numbers values) {
        return new BarFigure.Bars(name, ink, values);
    }
}
