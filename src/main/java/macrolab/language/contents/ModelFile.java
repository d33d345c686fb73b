package macrolab.language.contents;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Tape;
import macrolab.language.text.Lines;

/**
 * A model file that has been read and checked: it has as many equations as variables, and every name that it needs has
 * a value.
 *
 * @param locals the # definitions, in order
 * @param steadyFormulas the steady_state_model block; empty if there is none
 * @param representative the same file with one agent in place of its households
 * @param notices what was skipped or taken otherwise than written, in whole sentences
 */
public record ModelFile(
        List<Symbol> variables,
        List<Symbol> shocks,
        List<Symbol> parameters,
        List<Expression.Local> locals,
        List<Equation> equations,
        boolean linear,
        List<Step> calibration,
        List<Step.Assign> steadyFormulas,
        List<SteadyTarget> targets,
        Optional<HouseholdEntries> households,
        Optional<ModelFile> representative,
        Simulation simulation,
        Annotations annotations,
        Lines lines,
        List<String> notices) {
    /** Such as "equation 3 (Euler equation, line 40)". */
    public String describe(Equation equation) {
        String name = equation.name().isBlank() ? "" : Format.brief(equation.name()) + ", ";
        return "equation " + equation.number() + " (" + name
                + lines.describe(equation.span().start()) + ")";
    }

    /** Every formula that reads the parameters after the calibration has run. */
    public Stream<Tape> tapes() {
        return Stream.of(
                        equations.stream()
                                .flatMap(equation -> Stream.of(equation.residual(), equation.steadyResidual())),
                        targets.stream().map(SteadyTarget::gap),
                        households.stream().flatMap(HouseholdEntries::tapes))
                .flatMap(tapes -> tapes);
    }

    /** The length of a list of the shocks' levels, in which the households' totals come last. */
    public int exogenous() {
        return shocks.size() + (households.isPresent() ? HouseholdEntries.AFTER_SHOCKS.size() : 0);
    }

    /** Whether its path starts and ends in its steady state whatever initval says, as with households of either kind. */
    public boolean restsAtBothEnds() {
        return households.isPresent()
                || parameters.stream().anyMatch(parameter -> parameter.name().equals(Representative.PATIENCE));
    }

    public Stream<Symbol> symbols() {
        return Stream.of(variables, shocks, parameters).flatMap(List::stream);
    }

    /** Whether a parameter or a shock is computed from a variable's level, so that an early steady command matters. */
    public boolean calibrationReadsLevels() {
        Set<String> levels = variables.stream().map(Symbol::name).collect(Collectors.toSet());
        return calibration.stream()
                .filter(step -> !(step instanceof Step.Level))
                .flatMap(step -> step.reads().stream())
                .anyMatch(levels::contains);
    }

    public ModelFile with(ModelFile oneAgent) {
        return new ModelFile(
                variables,
                shocks,
                parameters,
                locals,
                equations,
                linear,
                calibration,
                steadyFormulas,
                targets,
                households,
                Optional.of(oneAgent),
                simulation,
                annotations,
                lines,
                notices);
    }
}
