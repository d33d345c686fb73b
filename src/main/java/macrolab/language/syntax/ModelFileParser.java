package macrolab.language.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.language.contents.Annotations;
import macrolab.language.contents.Equation;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Representative;
import macrolab.language.contents.SteadyTarget;
import macrolab.language.contents.Step;
import macrolab.language.contents.Symbol;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.macros.Expansion;
import macrolab.language.macros.Macros;
import macrolab.language.text.Lines;
import macrolab.language.text.SourceException;
import macrolab.language.text.Span;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads a model file, statement by statement, up to its first simulation command. */
public final class ModelFileParser {
    private static final Pattern SIMULATES =
            Pattern.compile("(?im)^\\s*+(stoch_simul|simul|perfect_foresight_solver)\\b");
    private static final Pattern ENDS_VERBATIM = Pattern.compile("(?i)end\\s*+;");

    private final String text;
    private final Lines lines;
    private final Expansion expansion;
    private final Tokens tokens;
    private final Names names = new Names();
    private final Options options = new Options();
    private final Notices notices;
    private final Calibration calibration;
    private final Matlab matlab;
    private final Blocks blocks;
    private final ModelBlock model;
    private final List<Step.Assign> steadyFormulas = new ArrayList<>();
    private List<String> listed = List.of();
    private final List<ModelBlock.Written> targets = new ArrayList<>();
    private @Nullable HouseholdsBlock households;
    private boolean linear;
    private boolean finished;
    private @Nullable Token modelOpening;
    private @Nullable Token foresight;

    private ModelFileParser(String text) {
        this.text = text;
        expansion = Macros.expand(text);
        tokens = expansion.tokens();
        lines = new Lines(text);
        notices = new Notices(lines);
        calibration = new Calibration(names, notices);
        matlab = new Matlab(names, calibration, options, notices);
        blocks = new Blocks(tokens, names, calibration, notices);
        model = new ModelBlock(tokens, names, calibration);
    }

    /**
     * Reads and checks a whole text.
     *
     * @throws SourceException at the first fault
     */
    public static ModelFile parse(String text) {
        ModelFileParser parser = new ModelFileParser(text);
        parser.readStatements();
        return parser.checked();
    }

    private void readStatements() {
        try {
            while (!finished && !tokens.atEnd()) {
                statement();
            }
        } catch (BeyondArithmetic e) {
            throw e.fault();
        } catch (SourceException e) {
            // A text that a macro's fault cut short breaks off in the middle of something.
            throw expansion.fault().orElse(e);
        }
        if (!finished && expansion.fault().isPresent()) {
            throw expansion.fault().get();
        }
    }

    private void statement() {
        Token first = tokens.peek();
        if (tokens.accept(";")) {
            return;
        }
        boolean assigns = first.isName() && tokens.peekSecond().is("=") && !first.is("sigma_e");
        if (first.isName() && names.has(first.text()) && (assigns || !Commands.isKeyword(first.keyword()))) {
            assignment(tokens.take());
        } else if (assigns || !first.isName() || !isCommand(first)) {
            matlab.line(tokens);
        } else {
            command(tokens.take());
        }
    }

    private static boolean isCommand(Token word) {
        // Only this spelling is Dynare's covariance matrix; sigma_e is a common name for a number.
        return word.is("sigma_e")
                ? word.text().equals("Sigma_e")
                : Commands.isKeyword(word.keyword()) && !word.keyword().matches("end|stderr|corr|values");
    }

    private void assignment(Token name) {
        if (tokens.at(".")) {
            skip(name); // A prior, for estimation.
            return;
        } else if (!names.is(name.text(), Input.Kind.PARAMETER)) {
            throw name.fault(
                    name.quoted()
                            + " is not a parameter. Its equation belongs in the model block, and its starting value in initval.");
        }
        tokens.expect("=");
        try {
            Expression value = new FormulaParser(tokens, calibration).formula();
            tokens.expect(";");
            calibration.assign(name, value);
        } catch (BeyondArithmetic e) {
            calibration.lose(name.text(), e.fault());
            skip(name);
        }
        if (matlab.branching()) {
            calibration.lose(name.text(), matlab.branchFault());
        }
    }

    private void command(Token command) {
        String word = command.keyword();
        Commands.refusal(word).ifPresent(why -> {
            throw command.fault(why);
        });
        if (Commands.SKIPPED.contains(word)) {
            skip(command);
        } else if (Commands.SKIPPED_BLOCKS.contains(word)) {
            skip(command);
            Blocks.untilEnd(tokens, command, () -> Blocks.skipStatement(tokens, command));
        } else if (Commands.ESTIMATIONS.contains(word)) {
            skipEstimation(command);
        } else if (matlab.branching() && !word.matches("check|resid")) {
            throw matlab.branchFault();
        } else {
            read(command);
        }
    }

    private void read(Token command) {
        switch (command.keyword()) {
            case "var" -> names.declare(tokens, Input.Kind.VARIABLE);
            case "varexo", "varexo_det" -> names.declare(tokens, Input.Kind.SHOCK);
            case "parameters" -> names.declare(tokens, Input.Kind.PARAMETER);
            case "predetermined_variables" -> names.readPredetermined(tokens);
            case "change_type" -> names.changeKind(tokens);
            case "model_local_variable" -> Blocks.skipStatement(tokens, command);
            case "periods" -> {
                tokens.accept("=");
                options.set(
                        command,
                        List.of(tokens.expect(Token.Kind.NUMBER, "A number of periods")
                                .number()));
            }
            case "stoch_simul", "extended_path", "simul", "perfect_foresight_solver" -> simulate(command);
            default -> readAfterOptions(command, options.read(tokens));
        }
    }

    private void readAfterOptions(Token command, Set<String> given) {
        // Dynare lets resid go without its semicolon, since it is also a MATLAB function.
        if (!command.is("resid")) {
            tokens.expect(";");
        }
        switch (command.keyword()) {
            case "model" -> {
                modelOpening = command;
                linear |= given.contains("linear");
                model.read(command);
            }
            case "steady_state_model" -> steadyFormulas.addAll(blocks.steadyFormulas(command));
            case "steady_state_targets" -> targets.addAll(model.targets(command));
            case "households" -> {
                if (households != null) {
                    throw command.fault(
                            "A file has one households block. For permanent types, write discount = types([…], […]).");
                }
                households = new HouseholdsBlock(tokens, names, model, command);
            }
            case "initval" -> blocks.levels(command, Step.Block.INITVAL);
            case "endval" -> blocks.levels(command, Step.Block.ENDVAL);
            case "histval" -> blocks.levels(command, Step.Block.HISTVAL);
            case "estimated_params" -> blocks.startingValues(command);
            case "homotopy_setup" -> blocks.homotopy(command);
            case "shocks" -> {
                if (given.contains("overwrite")) {
                    calibration.add(new Step.ForgetShocks());
                }
                blocks.shocks(command);
            }
            case "steady" -> calibration.add(new Step.Steady());
            case "verbatim" -> verbatim();
            case "perfect_foresight_setup" -> foresight = command;
            default -> {} // check and resid: the roots and the residuals are always reported.
        }
    }

    private void verbatim() {
        Matcher ending = ENDS_VERBATIM.matcher(tokens.text());
        while (!tokens.atEnd()
                && !ending.region(tokens.peek().start(), tokens.text().length()).lookingAt()) {
            matlab.line(tokens);
        }
        tokens.expect("end");
    }

    private void simulate(Token command) {
        options.read(tokens);
        listed = Names.list(tokens).stream()
                .map(name -> names.require(name, Input.Kind.VARIABLE))
                .distinct()
                .toList();
        foresight = command.is("simul") || command.is("perfect_foresight_solver") ? command : null;
        if (command.is("stoch_simul")) {
            options.noticeDifferences(command, linear, notices);
        } else if (command.is("extended_path")) {
            notices.add(command.span(), "there is no extended path here; these results are of first order.");
        }

        finish(command);
    }

    /** What follows an estimation describes it, unless a simulation is still to come. */
    private void skipEstimation(Token command) {
        Blocks.skipStatement(tokens, command);
        notices.add(
                command.span(),
                "the estimation is skipped, so the parameters keep the values that the file gives them.");
        if (!SIMULATES.matcher(tokens.text()).find(command.start())) {
            finish(command);
        }
    }

    private void finish(Token command) {
        finished = true;
        boolean more;
        try {
            more = !tokens.atEnd() || expansion.fault().isPresent();
        } catch (SourceException unclosedComment) {
            more = true;
        }
        if (more) {
            notices.skipAllAfter(command);
        }
    }

    private void skip(Token start) {
        notices.skip(start.span());
        Blocks.skipStatement(tokens, start);
    }

    private ModelFile checked() {
        if (modelOpening == null) {
            throw new SourceException(Span.START, "There are no equations. Write them between “model;” and “end;”.");
        }
        boolean ownLevels = calibration.steps().stream()
                .anyMatch(step -> step instanceof Step.Open open && open.block() != Step.Block.INITVAL);
        if (households != null && ownLevels) {
            throw modelOpening.fault(
                    "A file with households starts and ends in its steady state, so it takes no endval or histval. Make a lasting change as a reform.");
        }
        EquationChecks checks =
                new EquationChecks(names, notices, modelOpening.span(), foresight != null && options.has("lmmcp"));
        Optional<HouseholdsBlock> block = Optional.ofNullable(households);
        List<Equation> equations = checks.equations(model.equations(), block);
        List<SteadyTarget> steadyTargets = targets.stream()
                .map(target -> new SteadyTarget(
                        requireNonNull(target.tags().get("name")),
                        checks.tape(target.residual(), target.span()),
                        target.span()))
                .toList();
        Optional<HouseholdEntries> entries = block.map(read -> read.compiled(checks::tape));
        Annotations annotations = AnnotationReader.read(text, names, notices);
        requireValues(file(equations, steadyTargets, entries, annotations), checks);
        calibration.noticeMisspellings();
        ModelFile file = file(equations, steadyTargets, entries, annotations);
        return block.map(read -> file.with(withOneAgent(read, checks, annotations)))
                .orElse(file);
    }

    /** It declares more names, so it must come last. */
    private ModelFile withOneAgent(HouseholdsBlock block, EquationChecks checks, Annotations annotations) {
        Stream.of(HouseholdEntries.ASSETS, HouseholdEntries.CONSUMPTION)
                .map(HouseholdEntries.AFTER_SHOCKS::get)
                .forEach(total -> names.add(new Symbol(total, Input.Kind.VARIABLE, "", "", Span.START)));
        Representative.parameters(block.states()).forEach(name -> {
            names.add(new Symbol(name, Input.Kind.PARAMETER, "", "", Span.START));
            calibration.add(new Step.Assign(name, Expression.Constant.ZERO, Span.START));
        });
        List<ModelBlock.Written> written = Stream.concat(model.equations().stream(), block.ofOneAgent().stream())
                .toList();
        return file(checks.equations(written, Optional.empty()), List.of(), Optional.empty(), annotations);
    }

    private ModelFile file(
            List<Equation> equations,
            List<SteadyTarget> steadyTargets,
            Optional<HouseholdEntries> entries,
            Annotations annotations) {
        return new ModelFile(
                names.of(Input.Kind.VARIABLE),
                names.of(Input.Kind.SHOCK),
                names.of(Input.Kind.PARAMETER),
                model.locals(),
                equations,
                linear,
                List.copyOf(calibration.steps()),
                List.copyOf(steadyFormulas),
                steadyTargets,
                entries,
                Optional.empty(),
                options.simulation(
                        Optional.ofNullable(foresight),
                        listed.stream().filter(names::has).toList()),
                annotations,
                lines,
                notices.all());
    }

    /** Every parameter that the equations or the steady state's formulas read must have been given a value. */
    private void requireValues(ModelFile file, EquationChecks checks) {
        Set<String> computed = new HashSet<>();
        Stream.Builder<Expression.Name> needed = Stream.builder();
        for (Step.Assign formula : steadyFormulas) {
            formula.value().names().stream()
                    .filter(name -> !computed.contains(name.name()))
                    .forEach(needed);
            computed.add(formula.name());
        }
        List<String> parameters = names.namesOf(Input.Kind.PARAMETER);
        file.targets().forEach(target -> needed.add(new Expression.Name(target.parameter(), 0, target.span())));
        file.tapes()
                .flatMap(tape -> tape.inputs().stream())
                .filter(input -> input.kind() == Input.Kind.PARAMETER)
                .map(input -> parameters.get(input.index()))
                .filter(name -> !computed.contains(name))
                .forEach(name -> needed.add(new Expression.Name(name, 0, checks.firstUse(name))));
        needed.build().forEach(calibration::needed);
    }
}
