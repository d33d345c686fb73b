package macrolab.models.equations;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Once;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Reading;
import macrolab.experiment.Recent;
import macrolab.experiment.Remedy;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.parameters.ShippedFile;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.language.syntax.ModelFileParser;
import macrolab.language.text.SourceException;
import macrolab.language.text.Span;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.models.equations.report.Display;
import macrolab.models.equations.report.Explanation;
import macrolab.models.equations.report.Pages;
import macrolab.models.equations.report.Results;
import macrolab.models.equations.report.States;
import macrolab.models.equations.solver.Cycles;
import macrolab.models.equations.solver.Inputs;
import macrolab.models.equations.solver.Solution;
import macrolab.models.equations.solver.Solver;
import org.apache.commons.lang3.StringUtils;

/** A model file as an ordinary model. The catalogue lists the template, and {@link #reading} gives any other. */
public final class EquationsModel implements Model {

    private static final int REMEMBERED_TEXTS = 12;

    /** Parsed texts, so that the same text is the same model and keeps its solutions. */
    private static final Recent<String, Model> READ =
            new Recent<>(REMEMBERED_TEXTS, model -> 1 + model.text().length() / 20_000);

    /** Everything that follows from the text. */
    private record Parts(
            ModelFile file, Display display, FileParameters parameters, Solver solver, List<Measure> measures) {
        static Parts of(String text) {
            ModelFile file = ModelFileParser.parse(text);
            if ((long) file.variables().size() * file.shocks().size() * Cycles.LEAST_PERIODS > Cycles.MOST_NUMBERS) {
                throw new SourceException(
                        Span.START,
                        "The variables times the shocks may be at most "
                                + Format.count((double) Cycles.MOST_NUMBERS / Cycles.LEAST_PERIODS) + ".");
            }
            Display display = new Display(file);
            return new Parts(
                    file,
                    display,
                    new FileParameters(file, display),
                    new Solver(file),
                    Results.measures(file, display));
        }
    }

    private final Supplier<String> text;
    private final Supplier<Parts> parts;

    private EquationsModel(Supplier<String> text, Supplier<Parts> parts) {
        this.text = text;
        this.parts = parts;
    }

    /** It is read only when it is used, since every launch lists it. */
    public static EquationsModel template() {
        Once<String> text = new Once<>(new ShippedFile("template.mod")::text);
        return new EquationsModel(text, new Once<>(() -> Parts.of(text.get())));
    }

    static Model of(String text) {
        return READ.get(text, () -> {
            try {
                Parts parts = Parts.of(text);
                return new EquationsModel(() -> text, () -> parts);
            } catch (SourceException e) {
                return new FaultyText(text, e);
            }
        });
    }

    @Override
    public Model reading(String other) {
        return of(other);
    }

    @Override
    public String id() {
        return Scenario.EQUATIONS;
    }

    @Override
    public String text() {
        return text.get();
    }

    @Override
    public String title() {
        return StringUtils.defaultIfEmpty(file().annotations().title(), FaultyText.TITLE);
    }

    @Override
    public String source() {
        return StringUtils.defaultIfEmpty(file().annotations().source(), FaultyText.SOURCE);
    }

    @Override
    public List<Parameter> parameters() {
        return parts.get().parameters().all();
    }

    @Override
    public List<Measure> measures() {
        return parts.get().measures();
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return Results.sweepCharts(file(), parts.get().display());
    }

    @Override
    public List<Problem> check(Settings settings) {
        return parts.get().parameters().check(settings);
    }

    /** The derived parameters, unless they cannot be told without a solve. */
    @Override
    public List<Reading> implied(Settings settings) {
        FileParameters parameters = parts.get().parameters();
        List<Symbol> derived = parameters.derived();
        if (derived.isEmpty()
                || file().calibrationReadsLevels()
                || !file().targets().isEmpty()) {
            return List.of();
        }
        Point values = new Replay(file(), parameters.read(settings).choices(), Replay.Settling.SKIP).end();
        return Results.readings(file(), derived, values);
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        List<Solution> solutions = solutions(experiment, progress);
        List<Outcome> outcomes = Results.outcomes(file(), parts.get().display(), solutions);
        Pages pages = new Pages(file(), parts.get().display(), solutions);
        return new Report(outcomes, pages.all(parts.get().parameters().derived(), measures(), outcomes));
    }

    @Override
    public Optional<Table> arrays(Experiment experiment, Progress progress) {
        return file().households().map(any -> States.of(solutions(experiment, progress), progress));
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        return Results.outcomes(file(), parts.get().display(), solutions(experiment, progress));
    }

    @Override
    public List<List<Remedy>> remediesToTry(Experiment.Case subject, Outcome failure) {
        FileParameters parameters = parts.get().parameters();
        Inputs inputs = parameters.read(subject.settings());
        if (failure.longRunHolds()
                || inputs.timing().temporary()
                || file().simulation().foresight()) {
            return subject.column() == 0
                    ? List.of()
                    : List.of(parameters.slowerPhaseIns(
                            subject.settings(), parts.get().display().period()));
        }
        Mending mending = new Mending(parts.get().solver(), file(), subject.settings(), inputs.choices());
        return mending.among(parameters.free()).stream().map(List::of).toList();
    }

    @Override
    public String reason(Settings settings, Outcome baseline, Outcome reform) {
        return Results.reason(file(), reform);
    }

    @Override
    public List<Passage> explanation() {
        return Explanation.of(file());
    }

    private ModelFile file() {
        return parts.get().file();
    }

    private List<Solution> solutions(Experiment experiment, Progress progress) {
        Solver solver = parts.get().solver();
        FileParameters parameters = parts.get().parameters();
        return CaseSolution.solveAll(
                experiment,
                progress,
                () -> solver.baseline(
                        experiment.baseline(),
                        parameters.read(experiment.baseline().settings()),
                        progress),
                (baseline, reform) -> solver.reform(baseline, reform, parameters.read(reform.settings()), progress));
    }
}
