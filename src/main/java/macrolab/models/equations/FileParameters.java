package macrolab.models.equations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Range;
import macrolab.experiment.Remedy;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.experiment.timing.TimingParameters;
import macrolab.language.contents.Annotations;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Plan;
import macrolab.models.equations.economy.Replay;
import macrolab.models.equations.report.Display;
import macrolab.models.equations.report.Lettering;
import macrolab.models.equations.solver.Inputs;

/** The settings of a model file: its own parameters, the sizes of its shocks, and the paths that a reform can draw. */
final class FileParameters {
    private static final Range ANY = Range.closed(-1e100, 1e100);
    private static final int LONGEST_PATH = 400;
    private static final int SLID_PERIODS = 40;

    /** A sheet shows this many parameters, and folds the rest away in groups of as many. */
    private static final int ON_SHOW = 50;

    /** A number of the calibration that a case may hold. */
    record Knob(Symbol symbol, Parameter parameter) {}

    private record Holding(Parameter levels, Parameter shock) {}

    private final ModelFile file;
    private final Roles roles;
    private final Replay asWritten;
    private final Declarations listed = new Declarations();
    private final List<Knob> knobs = new ArrayList<>();
    private final List<Parameter> sizes = new ArrayList<>();
    private final List<Parameter> paths = new ArrayList<>();
    private final List<Holding> holdings = new ArrayList<>();
    private final TimingParameters timing;
    private final Parameter seed;
    private final HouseholdParameters households;
    private final List<Parameter> all;

    FileParameters(ModelFile file, Display display) {
        this.file = file;
        roles = new Roles(file);
        asWritten = new Replay(file, Choices.NONE, Replay.Settling.SKIP);
        declareFree();
        Parameter kind = HouseholdParameters.kind(listed, file);
        declarePaths(display);
        timing = TimingParameters.inPeriods(listed, "reform.", display.period() + "s", SLID_PERIODS);
        declareSizes();
        declareDerived();
        households = HouseholdParameters.of(kind, listed, file);
        seed = listed.computation()
                .whole("simulation.seed", "Seed", 1, "", Range.closed(0, 1e9))
                .manner()
                .meaning("Chooses the random shocks of the simulation.");
        all = listed.all();
    }

    List<Parameter> all() {
        return all;
    }

    /** Those that have a slider. */
    List<Knob> free() {
        return knobs.stream()
                .filter(knob -> knob.parameter().slider().isPresent()
                        && roles.used(knob.symbol().name()))
                .toList();
    }

    /** The parameters that the file computes, and that the model uses. */
    List<Symbol> derived() {
        return file.parameters().stream()
                .filter(symbol -> !isFree(symbol) && roles.used(symbol.name()))
                .toList();
    }

    private boolean isFree(Symbol symbol) {
        return roles.free(symbol.name()) && ANY.contains(asWritten.value(symbol.name()));
    }

    private void declareFree() {
        List<Symbol> free = Stream.concat(file.parameters().stream(), roles.helpers().stream())
                .filter(this::isFree)
                .toList();
        boolean stated = !file.annotations().policy().isEmpty();
        List<String> policy = stated ? file.annotations().policy() : roles.ofInterestRule();
        Heading first = listed.policy(stated ? "Policy" : "In the equation for the interest rate");
        free.stream()
                .filter(symbol -> policy.contains(symbol.name()))
                .sorted(Comparator.comparingInt(symbol -> policy.indexOf(symbol.name())))
                .forEach(symbol -> declareFree(first, symbol));
        List<Symbol> rest =
                free.stream().filter(symbol -> !policy.contains(symbol.name())).toList();
        for (int k = 0; k < rest.size(); k++) {
            int start = k - k % ON_SHOW;
            String title = start == 0
                    ? "Parameters"
                    : "Parameters from " + rest.get(start).name() + " on";
            declareFree(listed.under(new Section(title, !stated, start > 0)), rest.get(k));
        }
    }

    private void declareFree(Heading heading, Symbol symbol) {
        double value = asWritten.value(symbol.name());
        Parameter.Builder builder =
                slid(named(heading, symbol, Value.of(value)), symbol.name(), SliderRanges.guess(symbol, value));
        knobs.add(new Knob(
                symbol,
                builder.meaning((symbol.longName().isBlank() ? "" : Format.capitalised(symbol.longName()) + ". ")
                        + "What the file computes from " + symbol.name() + " follows it.")));
    }

    private void declareDerived() {
        Heading heading = listed.under(new Section("Derived parameters", false, true));
        for (Symbol symbol : file.parameters().stream()
                .filter(parameter -> !isFree(parameter))
                .toList()) {
            boolean fixed = roles.setByFormulas(symbol.name());
            knobs.add(
                    new Knob(
                            symbol,
                            named(heading, symbol, Value.automatic())
                                    .shape(new Shape.OrAutomatic())
                                    .tuckedAway(fixed)
                                    .meaning(
                                            fixed
                                                    ? "steady_state_model computes it, so it cannot be set."
                                                    : roles.targeted(symbol.name())
                                                            ? "It is found so that its steady-state target is met. A number here drops the target."
                                                            : "The file computes it from others. A number here replaces that formula.")));
        }
    }

    private Parameter.Builder named(Heading heading, Symbol symbol, Value usual) {
        String drawn = Lettering.plain(symbol);
        boolean unused = !roles.used(symbol.name());
        return heading.of(
                        symbol.name(), Display.label(symbol), usual, drawn.equals(symbol.label()) ? "" : drawn, "", ANY)
                .phrase(Display.phrase(symbol))
                .idleWhen(any -> unused, "no equation depends on it");
    }

    private Parameter.Builder slid(Parameter.Builder builder, String key, Annotations.Ends guessed) {
        Annotations.Ends ends = file.annotations().sliders().getOrDefault(key, guessed);
        return builder.slider(ends.low(), ends.high(), SliderRanges.step(ends));
    }

    private void declareSizes() {
        Heading heading = listed.under(new Section(
                "Standard deviations of the shocks", false, file.shocks().size() > ON_SHOW));
        for (int k = 0; k < file.shocks().size(); k++) {
            Symbol shock = file.shocks().get(k);
            double size = asWritten.covariance().deviation(k);
            boolean free = !roles.sizeDerived(shock) && ANY.contains(size);
            String key = "stderr." + shock.name();
            Parameter.Builder builder = heading.of(key, Display.label(shock), free ? Value.of(size) : Value.automatic())
                    .range(Range.closed(0, ANY.high()))
                    .phrase("the standard deviation of " + shock.name());
            Annotations.Ends ends =
                    new Annotations.Ends(0, free && size > 1e-100 ? SliderRanges.roundUp(2 * size) : 0.1);
            sizes.add((free ? slid(builder, key, ends) : builder.shape(new Shape.OrAutomatic()))
                    .meaning("The standard deviation of " + shock.name()
                            + ", which is also the size of the shock in the responses."));
        }
    }

    private void declarePaths(Display display) {
        Heading ofShocks = listed.folded("A path for a shock");
        for (int k = 0; k < file.shocks().size(); k++) {
            Symbol shock = file.shocks().get(k);
            paths.add(ofShocks.of("path." + shock.name(), Display.label(shock), Value.list())
                    .shape(new Shape.ByPeriod(LONGEST_PATH, display.drawingOfShock(k), display.period(), 1, ""))
                    .range(ANY)
                    .phrase("the path of " + shock.name())
                    .event(path -> "a path for " + Display.phrase(shock))
                    .meaning("The values of " + shock.name() + " from the first " + display.period()
                            + ", all known then."));
        }
        Heading ofVariables = listed.folded("A path for a variable");
        Shape.Choice anyShock = new Shape.Choice(file.shocks().stream()
                .map(shock -> new Shape.Option(shock.name(), shock.name()))
                .toList());
        for (int k = 0; k < file.variables().size() && !file.shocks().isEmpty(); k++) {
            Symbol variable = file.variables().get(k);
            boolean charted = display.charted().contains(k);
            Parameter levels = ofVariables
                    .of("hold." + variable.name(), Display.label(variable), Value.list())
                    .shape(display.drawingOfVariable(k, LONGEST_PATH))
                    .range(ANY)
                    .phrase("the path of " + variable.name())
                    .event(path -> "a set path for " + Display.phrase(variable))
                    .tuckedAway(!charted)
                    .meaning("The levels of " + variable.name() + " from the first " + display.period()
                            + ", which a shock is to bring about.");
            Parameter shock = ofVariables
                    .of(
                            "holdBy." + variable.name(),
                            "by way of",
                            Value.of(file.shocks().get(roles.nearestShock(k)).name()))
                    .shape(anyShock)
                    .phrase("the shock that holds " + variable.name())
                    .unfolding()
                    .idleWhen(
                            settings -> settings.get(levels).items().isEmpty(),
                            variable.name() + " is given no path (" + levels.key() + ")")
                    .meaning("The shock that takes whatever values keep " + variable.name() + " on its path.");
            holdings.add(new Holding(levels, shock));
        }
    }

    List<Problem> check(Settings settings) {
        List<Problem> problems = new ArrayList<>();
        for (Knob knob : knobs) {
            if (roles.setByFormulas(knob.symbol().name()) && chosen(knob.parameter(), settings)) {
                problems.add(Problem.quoting(
                        knob.parameter(),
                        settings,
                        "steady_state_model computes it, so change what that formula reads"));
            }
        }
        Set<Integer> busy = new HashSet<>();
        for (Plan.Hold hold : plan(settings).holds()) {
            if (!busy.add(hold.shock())) {
                problems.add(Problem.quoting(
                        holdings.get(hold.variable()).shock(),
                        settings,
                        "that shock already holds another variable, so choose a different one"));
            }
        }
        return problems;
    }

    Inputs read(Settings settings) {
        Map<String, Double> values = new HashMap<>();
        knobs.stream()
                .map(Knob::parameter)
                .filter(parameter -> chosen(parameter, settings))
                .forEach(parameter -> values.put(parameter.key(), settings.number(parameter)));
        Map<String, Double> deviations = new HashMap<>();
        for (int k = 0; k < sizes.size(); k++) {
            if (chosen(sizes.get(k), settings)) {
                deviations.put(file.shocks().get(k).name(), settings.number(sizes.get(k)));
            }
        }
        return new Inputs(
                new Choices(values, deviations, households.read(settings)),
                plan(settings),
                timing.read(settings),
                settings.whole(seed));
    }

    private Plan plan(Settings settings) {
        Map<Integer, List<Double>> drawn = new TreeMap<>();
        IntStream.range(0, paths.size())
                .filter(shock -> chosen(paths.get(shock), settings))
                .forEach(shock -> drawn.put(shock, settings.numbers(paths.get(shock))));
        List<String> shocks = file.shocks().stream().map(Symbol::name).toList();
        List<Plan.Hold> holds = IntStream.range(0, holdings.size())
                .filter(variable -> chosen(holdings.get(variable).levels(), settings))
                .mapToObj(variable -> new Plan.Hold(
                        variable,
                        shocks.indexOf(settings.word(holdings.get(variable).shock())),
                        settings.numbers(holdings.get(variable).levels())))
                .toList();
        return new Plan(drawn, holds);
    }

    /** Ways to bring a reform in more slowly, for a transition that was not found. */
    List<Remedy> slowerPhaseIns(Settings now, String period) {
        return Remedy.raising(
                timing.phaseIn(),
                now,
                periods -> "Phase the change in over " + Format.plural((int) periods, period),
                4,
                12,
                40);
    }

    private static boolean chosen(Parameter parameter, Settings settings) {
        return !settings.get(parameter).equals(parameter.defaultValue());
    }
}
