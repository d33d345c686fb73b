package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.solver.Cycles;
import macrolab.models.equations.solver.Economy;
import macrolab.models.equations.solver.Solution;
import macrolab.models.equations.solver.Trajectory;
import macrolab.numerics.Vectors;

/** Says in a sentence or two what a solved case shows, about the first of the charted variables that it moves. */
final class Sentences {
    private static final int MOST_TOLD = 2;

    /** A relative change below this is rounding. */
    private static final double SAME = 1e-7;

    /** A standard deviation below this is rounding. */
    private static final double STILL = 1e-12;

    private final ModelFile file;
    private final Display display;
    private final Solution baseline;

    Sentences(ModelFile file, Display display, Solution baseline) {
        this.file = file;
        this.display = display;
        this.baseline = baseline;
    }

    String of(Solution solution) {
        return (solution.isReform() ? ofReform(solution) : ofBaseline())
                + solution.incidence().map(HouseholdResults::whoGains).orElse("");
    }

    private String ofBaseline() {
        Optional<Trajectory> path = baseline.trajectory();
        if (path.isPresent()) {
            List<String> peaks = peaks(path.get(), Optional.empty());
            return peaks.isEmpty()
                    ? "Nothing that is charted moves along the path."
                    : "Against the levels at its end, the foreseen path " + Format.series(peaks, "and") + ".";
        }
        Economy economy = baseline.economy();
        if (economy.population().isPresent()) {
            return HouseholdResults.ofPopulation(economy.population().get(), display.period())
                    + economy.cycles().flatMap(this::firstResponse).orElse(" The model has one bounded solution.");
        }
        int forward = economy.dynamics().orElseThrow().forwardLooking();
        String unique = forward == 0
                ? "The model is stable, and nothing in it looks ahead."
                : "The model has one stable solution, with as many unstable roots as forward-looking variables ("
                        + forward + ").";
        return unique + economy.cycles().flatMap(this::firstResponse).orElse("");
    }

    private Optional<String> firstResponse(Cycles cycles) {
        return cycles.shocks().stream()
                .flatMap(shock -> display.charted().stream()
                        .filter(variable -> cycles.responds(shock, variable))
                        .map(variable -> {
                            double[] response = cycles.response(shock, variable);
                            int peak = peak(response);
                            return " One standard deviation of "
                                    + Display.phrase(file.shocks().get(shock))
                                    + " " + verb(response[peak]) + display.phrase(variable)
                                    + " by up to "
                                    + display.change(variable, cycles.steady().variables()[variable])
                                            .spoken(response[peak])
                                    + ", " + when(peak) + "."
                                    + Episode.ofShock(file, baseline.economy(), shock)
                                            .map(episode -> HouseholdResults.mainChannel(file, episode))
                                            .orElse("");
                        }))
                .findFirst();
    }

    private String ofReform(Solution reform) {
        String subject = reform.action()
                + (reform.inputs().choices().equals(baseline.inputs().choices())
                        ? ""
                        : reform.inputs().timing().phrase(periods -> Format.plural(periods, display.period())));
        if (reform.subject().settings().equals(baseline.subject().settings())) {
            return "This reform is still the baseline. Change a parameter in its column, or draw a path.";
        } else if (baseline.longRun().isEmpty()) {
            return subject + " gives the model a solution, which the baseline lacks.";
        }
        List<String> lasting = lastingChanges(reform);
        if (!lasting.isEmpty()) {
            return subject + " " + Format.series(lasting, "and") + " in the long run." + firstMove(reform)
                    + recalibrated(reform);
        }
        List<String> peaks = reform.trajectory()
                .map(path -> peaks(path, baseline.trajectory()))
                .orElse(List.of());
        if (!peaks.isEmpty()) {
            return subject + " " + Format.series(peaks, "and") + ", against the baseline.";
        } else if (baseline.economy().cycles().isEmpty()
                && reform.economy().cycles().isPresent()) {
            return subject + " gives the model one stable solution, which the baseline lacks.";
        }
        List<String> swings = changedDeviations(reform);
        return subject
                + (swings.isEmpty()
                        ? " changes neither the steady state nor the fluctuations of the charted variables."
                        : " leaves the charted steady states as they are. It " + Format.series(swings, "and") + ".");
    }

    private List<Integer> lastinglyChanged(Solution reform) {
        double[] before = baseline.longRun().orElseThrow().variables();
        double[] after = reform.longRun().orElseThrow().variables();
        return display.charted().stream()
                .filter(variable -> differ(before[variable], after[variable]))
                .limit(MOST_TOLD)
                .toList();
    }

    private List<String> lastingChanges(Solution reform) {
        double[] before = baseline.longRun().orElseThrow().variables();
        double[] after = reform.longRun().orElseThrow().variables();
        return lastinglyChanged(reform).stream()
                .map(variable -> verb(after[variable] - before[variable]) + display.phrase(variable) + " by "
                        + display.change(variable, before[variable]).spoken(after[variable] - before[variable]))
                .toList();
    }

    /** The lesson of many a transition is a variable that first goes the other way, or too far. */
    private String firstMove(Solution reform) {
        if (reform.trajectory().isEmpty()) {
            return "";
        }
        double[] before = baseline.longRun().orElseThrow().variables();
        double[] after = reform.longRun().orElseThrow().variables();
        for (int variable : lastinglyChanged(reform)) {
            double otherwise = baseline.trajectory()
                    .map(path -> path.variables()[variable][0])
                    .orElse(before[variable]);
            double first = reform.trajectory().get().variables()[variable][0] - otherwise;
            double share = first / (after[variable] - before[variable]);
            if (share < -0.01 || share > 1.01) {
                return " At first it " + verb(first) + display.phrase(variable)
                        + (share > 1 ? " further, by " : " instead, by ")
                        + display.change(variable, before[variable]).spoken(first) + ".";
            }
        }
        return "";
    }

    /** A file that calibrates a parameter to a target keeps the target, which a reader may not expect of a reform. */
    private String recalibrated(Solution reform) {
        double[] before = baseline.longRun().orElseThrow().parameters();
        double[] after = reform.longRun().orElseThrow().parameters();
        List<String> moved = IntStream.range(0, file.parameters().size())
                .filter(k -> differ(before[k], after[k]))
                .mapToObj(k -> file.parameters().get(k).name())
                .filter(name -> Objects.equals(
                        reform.inputs().choices().values().get(name),
                        baseline.inputs().choices().values().get(name)))
                .toList();
        return moved.isEmpty() ? "" : " The file's formulas and targets also change " + Format.some(moved, 3) + ".";
    }

    /** @param other the path to compare with; without one, the baseline's steady state */
    private List<String> peaks(Trajectory path, Optional<Trajectory> other) {
        double[] steady = baseline.longRun().orElseThrow().variables();
        List<String> peaks = new ArrayList<>();
        for (int variable : display.charted()) {
            int periods =
                    Math.min(path.periods(), other.map(Trajectory::periods).orElse(path.periods()));
            double[] gaps = Vectors.tabulate(
                    periods,
                    t -> path.variables()[variable][t]
                            - other.map(compared -> compared.variables()[variable][t])
                                    .orElse(steady[variable]));
            int peak = peak(gaps);
            if (peaks.size() < MOST_TOLD && differ(steady[variable], steady[variable] + gaps[peak])) {
                peaks.add(verb(gaps[peak]) + display.phrase(variable) + " by up to "
                        + display.change(variable, steady[variable]).spoken(gaps[peak]) + " (" + when(peak) + ")");
            }
        }
        return peaks;
    }

    private List<String> changedDeviations(Solution reform) {
        List<String> changes = new ArrayList<>();
        baseline.economy()
                .cycles()
                .ifPresent(before -> reform.economy().cycles().ifPresent(after -> {
                    for (int variable : display.charted()) {
                        double ratio = after.deviation(variable) / before.deviation(variable);
                        if (changes.size() < MOST_TOLD
                                && Double.isNaN(after.deviation(variable))
                                        != Double.isNaN(before.deviation(variable))) {
                            changes.add(
                                    Double.isNaN(after.deviation(variable))
                                            ? "lets shocks move " + display.phrase(variable) + " for good"
                                            : "brings " + display.phrase(variable) + " back after a shock");
                        } else if (changes.size() < MOST_TOLD
                                && before.deviation(variable) <= STILL
                                && after.deviation(variable) > STILL) {
                            changes.add("makes " + display.phrase(variable) + " fluctuate");
                        } else if (changes.size() < MOST_TOLD
                                && Math.abs(ratio - 1) > SAME
                                && before.deviation(variable) > STILL) {
                            changes.add((ratio > 1 ? "raises " : "cuts ")
                                    + (changes.stream().noneMatch(told -> told.contains("deviation"))
                                            ? "the standard deviation"
                                            : "that")
                                    + " of "
                                    + display.phrase(variable) + " by "
                                    + Format.significant(100 * Math.abs(ratio - 1), 2) + "%");
                        }
                    }
                }));
        return changes;
    }

    private static String verb(double change) {
        return change > 0 ? "raises " : "lowers ";
    }

    private String when(int t) {
        return t == 0 ? "at once" : "after " + Format.plural(t, display.period());
    }

    /** The first period in which a series is furthest from zero. */
    private static int peak(double[] series) {
        int peak = 0;
        for (int t = 1; t < series.length; t++) {
            peak = Math.abs(series[t]) > (1 + SAME) * Math.abs(series[peak]) ? t : peak;
        }
        return peak;
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > SAME * Math.max(1e-2, Math.abs(a));
    }
}
