package macrolab.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Interval;
import org.apache.commons.lang3.StringUtils;

/** Shrinks a set that holds every equilibrium of the baseline, and says whether the function solution lies inside. */
public final class EnclosureStudy<R> implements Study {
    private static final Section SIZE = new Section("Size", false);
    private static final Parameter CELLS = Parameter.of(SIZE, "cells", "Cells", 24)
            .shape(new Shape.Whole())
            .range(Range.closed(4, 200))
            .meaning("The cells along each state variable.");
    private static final int MOST_SWEEPS = 300;
    /** The iteration ends when a sweep takes less than this share off the mean width. */
    private static final double STALLED = 1e-3;

    private static final double NARROW = 0.05;

    /** One model's enclosure. Each cell has a box with two sides. */
    public interface Problem {
        BoxMap start();

        /** The part of a box that may still hold an equilibrium, given the last sweep's boxes. */
        Optional<BoxMap.Box> narrow(BoxMap.Cell cell, BoxMap.Box box, BoxMap last);

        /** The function solution's two values in the middle of a cell; empty where it was not computed. */
        Optional<BoxMap.Box> solution(BoxMap.Cell cell);

        /** What the sides measure. */
        List<Axis> sides();

        /** The cells to chart, in order. */
        List<BoxMap.Cell> section(BoxMap boxes);

        /** Where a charted cell lies on the horizontal axis. */
        double place(BoxMap.Cell cell);

        Axis along();

        /** What the charts show, and what the starting set assumes. */
        String note();
    }

    private final IndependentCases<R> model;
    private final BiFunction<R, Integer, Problem> problem;

    /** The function makes the problem from the function solution and the number of cells. */
    public EnclosureStudy(IndependentCases<R> model, BiFunction<R, Integer, Problem> problem) {
        this.model = model;
        this.problem = problem;
    }

    @Override
    public String id() {
        return "enclosure";
    }

    @Override
    public String title() {
        return "Set-valued enclosure";
    }

    @Override
    public String purpose() {
        return "Shrinks a set that holds every equilibrium, and reports its width and whether the function solution lies inside.";
    }

    @Override
    public List<Parameter> options() {
        return List.of(CELLS);
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Outcome baseline = model.outcomes(
                        Experiment.of(model, experiment.scenario().withReforms(List.of())), Set.of(), progress)
                .get(0);
        if (!baseline.solved()) {
            return Findings.blockedBy(baseline);
        }
        Problem posed =
                problem.apply(model.solved(experiment.baseline().settings().values(), progress), options.whole(CELLS));
        BoxMap start = posed.start();
        BoxMap boxes = start;
        progress.stage("Shrinking the enclosure", 0);
        for (int sweeps = 1; ; sweeps++) {
            BoxMap last = boxes;
            boxes = last.swept((cell, box) -> posed.narrow(cell, box, last), progress);
            double gain = 1 - boxes.size() / last.size();
            progress.iteration("The enclosure", gain);
            Findings findings = findings(posed, start, boxes, sweeps);
            if (!(gain > STALLED) || sweeps == MOST_SWEEPS) {
                return findings;
            }
            partial.accept(findings);
        }
    }

    private Findings findings(Problem posed, BoxMap start, BoxMap boxes, int sweeps) {
        List<BoxMap.Cell> known = boxes.cells().stream()
                .filter(cell -> posed.solution(cell).isPresent())
                .toList();
        long outside = outside(posed, boxes, known);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("sweeps", (double) sweeps);
        values.put("cellsOutside", (double) outside);
        List<String> widths = new ArrayList<>();
        List<Panel> panels = new ArrayList<>();
        double widest = 0;
        for (int side = 0; side < posed.sides().size(); side++) {
            double width = width(posed, boxes, known, side);
            widest = Math.max(widest, width);
            double starting = width(posed, start, known, side);
            values.put("width" + (side + 1), 100 * width);
            values.put("startingWidth" + (side + 1), 100 * starting);
            widths.add(Format.fixed(100 * width, 0) + "% of "
                    + StringUtils.uncapitalize(posed.sides().get(side).label()) + " (from "
                    + Format.fixed(100 * starting, 0) + "%)");
            panels.add(Panel.of(figure(posed, boxes, side)));
        }
        String summary = "After " + Format.plural(sweeps, "sweep") + " the mean width is "
                + Format.series(widths, "and") + ". The function solution "
                + (outside == 0
                        ? "lies inside in every cell."
                        : "lies outside in " + outside + " of " + known.size() + " cells.")
                + (widest > NARROW ? " The enclosure is too wide to rule out other equilibria." : "");
        List<String> warnings = outside == 0 ? List.of() : List.of(whyOutside(posed, start, known));
        return new Findings(Status.SOLVED, summary, warnings, values, List.of(new Page(title(), panels)));
    }

    private static String whyOutside(Problem posed, BoxMap start, List<BoxMap.Cell> cells) {
        return outside(posed, start, cells) > 0
                ? "The starting set already leaves out the function solution, so its assumptions fail for this economy and the enclosure says nothing."
                : "Either the function solution is not accurate in those cells, or an equilibrium leaves the starting set.";
    }

    private static long outside(Problem posed, BoxMap boxes, List<BoxMap.Cell> cells) {
        return cells.stream()
                .filter(cell -> boxes.box(cell)
                        .filter(box -> box.contains(posed.solution(cell).orElseThrow()))
                        .isEmpty())
                .count();
    }

    /** As a share of the function solution. */
    private static double width(Problem posed, BoxMap boxes, List<BoxMap.Cell> cells, int side) {
        return cells.stream()
                .mapToDouble(cell ->
                        boxes.box(cell).map(box -> box.side(side).width()).orElse(0.0)
                                / posed.solution(cell).orElseThrow().side(side).low())
                .average()
                .orElse(Double.NaN);
    }

    private static LineFigure figure(Problem posed, BoxMap boxes, int side) {
        List<BoxMap.Cell> cells = posed.section(boxes).stream()
                .filter(cell -> boxes.box(cell).isPresent())
                .toList();
        Numbers x = Numbers.from(cells, posed::place);
        List<Interval> bounds = cells.stream()
                .map(cell -> boxes.box(cell).orElseThrow().side(side))
                .toList();
        Numbers low = Numbers.from(bounds, Interval::low);
        Numbers high = Numbers.from(bounds, Interval::high);
        Numbers solution = Numbers.from(
                cells,
                cell -> posed.solution(cell).map(box -> box.side(side).low()).orElse(Double.NaN));
        LineFigure.Line line = LineFigure.Line.of("Function solution", Ink.of(2), x, solution);
        Axis y = posed.sides().get(side);
        return LineFigure.of("enclosure-" + (side + 1), y.label(), posed.note(), posed.along(), y, List.of(line))
                .withBands(List.of(new LineFigure.Band("Enclosure", Ink.of(1), x, low, high)));
    }
}
