package macrolab.experiment.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Format;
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

    /**
     * Curves through equally numerous groups, each at its mean wealth. Where the richest would squeeze all others into a
     * corner, the scale is logarithmic.
     */
    public static LineFigure againstWealth(Axis wealth, Axis gain, List<LineFigure.Line> lines) {
        Numbers held = lines.isEmpty() ? Numbers.of(1) : lines.get(0).x();
        double median = held.get(held.size() / 2);
        boolean logarithmic = median > 0 && held.get(held.size() - 1) > 20 * median;
        int without =
                logarithmic ? (int) held.stream().filter(amount -> amount <= 0).count() : 0;
        String note = "Each point is " + Format.share(1.0 / held.size()) + " of households, ranked at the switch."
                + (without == 0
                        ? ""
                        : " The poorest " + Format.share((double) without / held.size())
                                + ", who have nothing, are not drawn.");
        UnaryOperator<Numbers> drawn = all -> Numbers.tabulate(all.size() - without, i -> all.get(i + without));
        return Chart.of("welfare-against-wealth", "Who gains, against wealth", note)
                .axes(logarithmic ? wealth.scaled(Axis.Scale.LOGARITHMIC) : wealth, gain)
                .lines(lines.stream()
                        .map(line -> new LineFigure.Line(
                                line.name(), line.ink(), line.style(), drawn.apply(line.x()), drawn.apply(line.y())))
                        .toList());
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
