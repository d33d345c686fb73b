package macrolab.charts;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;

/** Keeps one legend readable when panels use the same line for different things. */
final class SharedLegend {
    private SharedLegend() {}

    /** Where one ink has several names, each gets the letters of the panels that it is in, as in "Poorest (c)". */
    static List<Figure> unambiguous(List<Figure> panels) {
        Map<Ink, Map<String, Set<String>>> uses = new HashMap<>();
        for (int panel = 0; panel < panels.size(); panel++) {
            if (panels.get(panel) instanceof LineFigure figure) {
                for (LineFigure.Line line : figure.lines()) {
                    uses.computeIfAbsent(line.ink(), any -> new HashMap<>())
                            .computeIfAbsent(line.name(), any -> new TreeSet<>())
                            .add(Composition.letter(panel));
                }
            }
        }
        UnaryOperator<LineFigure.Line> lettered = line -> {
            Map<String, Set<String>> names = requireNonNull(uses.get(line.ink()));
            boolean clear =
                    line.name().isEmpty() || names.values().stream().distinct().count() == 1;
            String letters = clear ? "" : " (" + String.join(", ", requireNonNull(names.get(line.name()))) + ")";
            return new LineFigure.Line(line.name() + letters, line.ink(), line.style(), line.x(), line.y());
        };
        return panels.stream()
                .map(panel -> panel instanceof LineFigure figure
                        ? new LineFigure(
                                figure.id(),
                                figure.title(),
                                figure.note(),
                                figure.x(),
                                figure.y(),
                                figure.lines().stream().map(lettered).toList(),
                                figure.bands(),
                                figure.shading())
                        : panel)
                .toList();
    }
}
