package macrolab.models.equations.economy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.language.contents.Equation;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Tape;
import macrolab.numerics.perturbation.EquationSystem;
import macrolab.numerics.perturbation.Term;

/** A file's equations with every date alike. One thread at a time may use it. */
public final class SteadyEquations implements EquationSystem {
    private final List<Equation> equations;
    private final Point economy;
    private final double[] cells;
    private final double[] slopes;

    /** @param economy gives the parameters and the shocks */
    public SteadyEquations(ModelFile file, Point economy) {
        equations = file.equations();
        this.economy = economy;
        cells = scratch(file);
        slopes = scratch(file);
    }

    /** Room to run any of a file's tapes in. */
    static double[] scratch(ModelFile file) {
        return new double
                [file.equations().stream()
                        .mapToInt(equation -> Math.max(
                                equation.residual().cells(),
                                equation.steadyResidual().cells()))
                        .max()
                        .orElse(0)];
    }

    @Override
    public int size() {
        return equations.size();
    }

    @Override
    public double residual(int equation, double[] x) {
        return value(equations.get(equation).steadyResidual(), x);
    }

    @Override
    public double differentiate(int equation, double[] x, Slopes taker) {
        Tape tape = equations.get(equation).steadyResidual();
        value(tape, x);
        double largestTerm = tape.differentiate(cells, slopes);
        for (int k = 0; k < tape.inputs().size(); k++) {
            if (tape.inputs().get(k).kind() == Input.Kind.VARIABLE) {
                taker.add(tape.inputs().get(k).index(), slopes[k]);
            }
        }
        return largestTerm;
    }

    /** Why an equation has no value at some levels, such as "takes the log of 0". */
    public Optional<String> breakdown(int equation, double[] x) {
        residual(equation, x);
        return equations.get(equation).steadyResidual().firstBreakdown(cells);
    }

    /** The slope of each equation in each dated variable and shock, at the economy's own levels. */
    public List<Map<Term, Double>> linearised() {
        List<Map<Term, Double>> linear = new ArrayList<>();
        for (Equation equation : equations) {
            Tape tape = equation.residual();
            value(tape, economy.variables());
            tape.differentiate(cells, slopes);
            Map<Term, Double> row = new LinkedHashMap<>();
            for (int k = 0; k < tape.inputs().size(); k++) {
                Input input = tape.inputs().get(k);
                if (input.datedVariable() || input.datedShock()) {
                    row.put(new Term(input.datedShock(), input.index(), input.lead()), slopes[k]);
                }
            }
            linear.add(row);
        }
        return linear;
    }

    private double value(Tape tape, double[] x) {
        List<Input> inputs = tape.inputs();
        for (int k = 0; k < inputs.size(); k++) {
            Input input = inputs.get(k);
            cells[k] = input.kind() == Input.Kind.VARIABLE ? x[input.index()] : economy.value(input);
        }
        return tape.value(cells);
    }
}
