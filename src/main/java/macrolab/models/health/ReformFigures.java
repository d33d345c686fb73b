package macrolab.models.health;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;

/** The way to the new steady state, and who gains on it. */
final class ReformFigures {
    private static final Axis GAIN = Axis.of("Gain", Measures.GAIN).scaled(Axis.Scale.FROM_ZERO);
    private static final int PERIODS_SHOWN = 6;

    private final List<Solution> solutions;
    private final String whyNone;

    /** @param finished false while the transitions are still to come */
    ReformFigures(List<Solution> solutions, boolean finished) {
        this.solutions = solutions;
        if (solutions.size() == 1) {
            whyNone = "Add a reform to see its transition and who gains.";
        } else {
            whyNone = finished
                    ? solutions.stream()
                            .map(Solution::whyNoWelfare)
                            .filter(reason -> !reason.isEmpty())
                            .findFirst()
                            .map(reason -> "There is nothing to compare, because " + reason + ".")
                            .orElse("No reform got as far as a transition.")
                    : "Solving the transition…";
        }
    }

    Page paths() {
        return Page.of(
                "Paths",
                paths("Coverage", Statistic.INSURED, Statistic.PRIVATE, Statistic.PREMIUM),
                paths("Financing", financing()),
                paths("Work and output", Statistic.HOURS, Statistic.OUTPUT, Statistic.CONSUMPTION),
                paths("Health", Statistic.SPENDING, Statistic.HEALTH));
    }

    Page welfare() {
        return Page.of(
                "Welfare",
                byEndowment(),
                byGroup(),
                byGeneration(),
                lines(
                        "welfare-long-run",
                        "Gain in the long run",
                        "Of a newborn, between steady states.",
                        Solution::longRunWelfare));
    }

    Panel byEndowment() {
        return lines(
                "welfare-by-endowment",
                "Gain by endowment",
                "Today's young, with the transition.",
                solution -> solution.welfare(Age.YOUNG));
    }

    Panel byGroup() {
        List<Predicate<Birth>> groups = List.of(
                birth -> true, Birth::poor, birth -> !birth.poor(), birth -> !birth.highRisk(), Birth::highRisk);
        return bars(
                "welfare",
                "Gain among the young",
                "Means, with the transition.",
                List.of("All", "Born poor", "Others", "Low risk", "High risk"),
                solution -> solution.welfare(Age.YOUNG)
                        .map(welfare -> Numbers.from(groups, group -> 100 * welfare.mean(group))));
    }

    private Panel byGeneration() {
        return bars(
                "welfare-by-generation",
                "Gain by generation",
                "By age when the reform comes, over the life that is left.",
                List.of("Old", "Middle-aged", "Young", "Long run"),
                solution -> solution.welfare(Age.YOUNG)
                        .map(any -> Numbers.from(
                                List.of(
                                        solution.welfare(Age.OLD),
                                        solution.welfare(Age.MIDDLE),
                                        solution.welfare(Age.YOUNG),
                                        solution.longRunWelfare()),
                                welfare -> 100 * welfare.orElseThrow().mean(birth -> true))));
    }

    private Statistic[] financing() {
        String key = solutions.get(solutions.size() - 1).economy().policy().financedBy().key;
        return Stream.of(Statistic.INCOME_TAX, Statistic.PAYROLL_TAX, Statistic.LUMP_SUM)
                .sorted(Comparator.comparing(
                        statistic -> !statistic.measure().key().equals(key)))
                .toArray(Statistic[]::new);
    }

    private Panel lines(String id, String title, String note, Function<Solution, Optional<Welfare>> part) {
        List<LineFigure.Line> lines = CaseSolution.drawn(solutions, part).stream()
                .flatMap(drawn ->
                        SteadyFigures.byRisk(
                                drawn,
                                drawn.value().births(),
                                birth -> 100 * drawn.value().of(birth))
                                .stream())
                .toList();
        return lines.isEmpty()
                ? Panel.empty(title, whyNone)
                : Panel.of(LineFigure.of(id, title, note, SteadyFigures.ENDOWMENT, GAIN, lines));
    }

    private Panel bars(
            String id, String title, String note, List<String> names, Function<Solution, Optional<Numbers>> gains) {
        List<BarFigure.Bars> bars = CaseSolution.drawn(solutions, gains).stream()
                .map(drawn -> drawn.bars(drawn.value()))
                .toList();
        return bars.isEmpty()
                ? Panel.empty(title, whyNone)
                : Panel.of(new BarFigure(id, title, note, Axis.of("", ""), names, GAIN, bars));
    }

    private Panel paths(String title, Statistic... statistics) {
        List<Drawn<Transition>> transitions = CaseSolution.drawn(solutions, Solution::transition);
        if (transitions.isEmpty()) {
            return Panel.empty(title, whyNone);
        }
        Numbers years = Numbers.tabulate(PERIODS_SHOWN, t -> t * Inputs.YEARS);
        return new Panel(
                title,
                Arrays.stream(statistics)
                        .map(statistic -> {
                            Measure measure = statistic.measure();
                            double before = statistic.of(
                                    transitions.get(0).value().origin().ledger());
                            Stream<LineFigure.Line> reforms = transitions.stream()
                                    .map(drawn -> drawn.line(
                                            LineFigure.Style.POINTS,
                                            years,
                                            Numbers.tabulate(
                                                    PERIODS_SHOWN,
                                                    t -> statistic.of(drawn.value()
                                                            .ledgers()
                                                            .get(t)))));
                            return new Panel.View(
                                    measure.label(),
                                    LineFigure.of(
                                            "path-" + measure.slug(),
                                            measure.label(),
                                            "Each point is a period of 20 years.",
                                            Axis.of("Time since the reform", "years"),
                                            Axis.of(measure.label(), measure.unit()),
                                            Stream.concat(
                                                            Stream.of(LineFigure.Line.of(
                                                                    Experiment.BASELINE,
                                                                    Ink.BASELINE,
                                                                    years,
                                                                    Numbers.tabulate(PERIODS_SHOWN, t -> before))),
                                                            reforms)
                                                    .toList()));
                        })
                        .toList());
    }
}
