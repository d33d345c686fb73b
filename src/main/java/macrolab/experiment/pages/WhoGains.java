package macrolab.experiment.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;

/**
 * Bars of what each reform is worth to groups of households.
 *
 * @param <W> a reform's welfare
 * @param whyNone what stands in a panel's place if no reform has any
 */
public record WhoGains<W>(Cases<W> reforms, Axis gain, String whyNone) {
    public static final List<String> FIFTHS = List.of("Poorest", "2nd", "3rd", "4th", "Richest");

    /**
     * Some of the households.
     *
     * @param gain as a fraction
     * @param gaining the share of them who gain, where that is known
     */
    public record Group<W>(String name, ToDoubleFunction<W> gain, Optional<ToDoubleFunction<W>> gaining) {
        public Group(String name, ToDoubleFunction<W> gain) {
            this(name, gain, Optional.empty());
        }

        public Group(String name, ToDoubleFunction<W> gain, ToDoubleFunction<W> gaining) {
            this(name, gain, Optional.of(gaining));
        }
    }

    /** One for each name, by its place, with the share of it who gain. */
    public static <W> List<Group<W>> groups(
            List<String> names, ToDoubleBiFunction<W, Integer> gain, ToDoubleBiFunction<W, Integer> gaining) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> new Group<W>(
                        names.get(k),
                        welfare -> gain.applyAsDouble(welfare, k),
                        welfare -> gaining.applyAsDouble(welfare, k)))
                .toList();
    }

    /** One for each name, by its place. */
    public static <W> List<Group<W>> groups(List<String> names, ToDoubleBiFunction<W, Integer> gain) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> new Group<W>(names.get(k), welfare -> gain.applyAsDouble(welfare, k)))
                .toList();
    }

    /** A line for each fifth, as far as both its values and the dates go. */
    public static List<LineFigure.Line> linesOfFifths(Numbers dates, List<Numbers> paths) {
        int size = Math.min(dates.size(), paths.get(0).size());
        // The palette's fifth colour is too like its second.
        return IntStream.range(0, FIFTHS.size())
                .mapToObj(fifth -> LineFigure.Line.of(
                        FIFTHS.get(fifth),
                        new Ink(fifth < 4 ? fifth + 1 : 7, fifth + 1, false),
                        dates.first(size),
                        paths.get(fifth).first(size)))
                .toList();
    }

    /** The first reason for which a reform's welfare was withheld, as a sentence. */
    public static Optional<String> withheld(String lead, List<? extends CaseSolution> solutions) {
        return solutions.stream()
                .map(CaseSolution::whyNoWelfare)
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .map(reason -> lead + ", because " + reason + ".");
    }

    public static Optional<String> withheld(List<? extends CaseSolution> solutions) {
        return withheld("There is no welfare comparison", solutions);
    }

    /** In percent. A chart with no vertical axis of its own gets the gain's. */
    public BarFigure bars(Chart chart, List<Group<W>> groups) {
        List<ToDoubleFunction<W>> shares =
                groups.stream().flatMap(group -> group.gaining().stream()).toList();
        return (chart.y().label().isEmpty() ? chart.y(gain) : chart)
                .bars(
                        groups.stream().map(Group::name).toList(),
                        reforms.each(drawn -> drawn.bars(Numbers.from(
                                        groups, group -> 100 * group.gain().applyAsDouble(drawn.value())))
                                .withGaining(Numbers.from(shares, share -> 100 * share.applyAsDouble(drawn.value())))));
    }

    public Panel panel(Chart chart, List<Group<W>> groups) {
        return reforms.panel(chart.title(), whyNone, () -> Panel.of(bars(chart, groups)));
    }

    /** Two views of the same groups. */
    public Panel panel(String title, String label, BarFigure first, String otherLabel, BarFigure second) {
        return reforms.panel(title, whyNone, () -> Chart.either(title, label, first, otherLabel, second));
    }
}
