package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Once;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** Solves the experiment again with half the grid step, to show how much each figure owes to the grid. */
public final class AccuracyStudy extends NamedStudy {
    private final List<String> keys;
    private final BiFunction<Settings, Supplier<Outcome>, Settings> halved;

    /** From the keys of the headline figures, and a case's settings at half the step, given how it was solved. */
    public AccuracyStudy(List<String> keys, BiFunction<Settings, Supplier<Outcome>, Settings> halved) {
        super(
                "accuracy",
                "Accuracy",
                "Solves again at half the grid step, and shows how far each headline figure moves.");
        this.keys = keys;
        this.halved = halved;
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Model model = experiment.model();
        Set<String> wanted =
                Stream.concat(keys.stream(), Stream.of("gridPoints")).collect(Collectors.toSet());
        Supplier<List<Outcome>> solved = new Once<>(() -> model.outcomes(experiment, wanted, progress));
        // First, so that a grid that cannot be halved is refused before the long wait for it.
        Experiment finer = halved(experiment, solved);
        List<Outcome> coarse = solved.get();
        List<Outcome> fine = model.outcomes(finer, wanted, progress);
        Table.Builder table = Table.of("accuracy", "Headline figures at half the grid step", purpose())
                .columns(List.of("At this step", "At half the step", "Change", "Change, %"));
        Map<String, Double> changes = new LinkedHashMap<>();
        Set<String> warnings = new LinkedHashSet<>();
        List<Move> moves = new ArrayList<>();
        for (int column = 0; column < coarse.size(); column++) {
            Outcome before = coarse.get(column);
            Outcome after = fine.get(column);
            String prefix = column == 0 ? "baseline." : "reform" + column + ".";
            table.heading(before.name());
            for (String key : keys) {
                Move move = new Move(before.name(), model.measure(key), before.value(key), after.value(key));
                if (Double.isFinite(move.before())) {
                    table.row(Table.Level.ITEM, move.measure().labelWithUnit(), move.cells());
                    changes.put(prefix + key, move.after() - move.before());
                    moves.add(move);
                }
            }
            after.warnings().forEach(warning -> warnings.add(before.name() + ": " + warning));
            if (before.status() != after.status()) {
                warnings.add("At half the step the verdict changes. " + after.summary());
            }
        }
        if (moves.isEmpty()) {
            return Findings.blockedBy(coarse.get(0));
        }
        Optional<Outcome> failure =
                coarse.stream().filter(outcome -> !outcome.solved()).findFirst();
        return new Findings(
                failure.map(Outcome::status).orElse(Status.SOLVED),
                failure.map(outcome -> outcome.summary() + " ").orElse("") + summary(moves),
                List.copyOf(warnings),
                changes,
                List.of(Page.of(title(), Panel.of(table.build()))));
    }

    private record Move(String name, Measure measure, double before, double after) {
        double percent() {
            return before == 0 ? Double.NaN : 100 * (after - before) / Math.abs(before);
        }

        List<Table.Cell> cells() {
            int decimals = measure.decimals();
            return List.of(
                    Table.number(before, decimals),
                    Table.number(after, decimals),
                    Table.number(after - before, decimals),
                    Table.number(percent(), 1));
        }

        String spoken() {
            return " from " + Format.fixed(before, measure.decimals()) + " to " + measure.spoken(after);
        }
    }

    private static String summary(List<Move> moves) {
        List<String> parts = new ArrayList<>();
        moves.stream()
                .filter(move -> move.measure().key().equals("welfare") && Double.isFinite(move.after()))
                .max(Comparator.comparingDouble(move -> Math.abs(move.after() - move.before())))
                .ifPresent(move -> parts.add("the welfare gain of “" + move.name() + "” moves" + move.spoken()));
        moves.stream()
                .filter(move -> !move.measure().comparative() && Double.isFinite(move.percent()))
                .max(Comparator.comparingDouble(move -> Math.abs(move.percent())))
                .ifPresent(move -> parts.add("the level that moves most is "
                        + move.measure().label().toLowerCase(Locale.ROOT) + " (" + move.name() + ")," + move.spoken()));
        return parts.isEmpty()
                ? "At half the grid step there is nothing to compare."
                : "At half the grid step " + String.join("; ", parts) + ".";
    }

    private Experiment halved(Experiment experiment, Supplier<List<Outcome>> coarse) {
        Function<Experiment.Case, Map<String, Value>> finer =
                subject -> halved.apply(subject.settings(), () -> coarse.get().get(subject.column()))
                        .values();
        List<Scenario.Reform> reforms = experiment.reforms().stream()
                .map(reform -> new Scenario.Reform(reform.name(), finer.apply(reform)))
                .toList();
        Scenario scenario = experiment.scenario().overriding(finer.apply(experiment.baseline()));
        try {
            return Experiment.of(experiment.model(), scenario.withReforms(reforms));
        } catch (BadInputException e) {
            throw e.in("At half the step");
        }
    }
}
