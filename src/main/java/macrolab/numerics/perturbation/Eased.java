package macrolab.numerics.perturbation;

import macrolab.numerics.Vectors;

/** A system that is let off a share of its residuals at a starting point. With all of them, that point solves it. */
public final class Eased implements EquationSystem {
    private final EquationSystem system;
    private final double[] allowance;

    public Eased(EquationSystem system, double[] start, double share) {
        this.system = system;
        allowance =
                Vectors.tabulate(system.size(), equation -> share == 0 ? 0 : share * system.residual(equation, start));
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public double residual(int equation, double[] x) {
        return system.residual(equation, x) - allowance[equation];
    }

    @Override
    public double differentiate(int equation, double[] x, Slopes slopes) {
        return system.differentiate(equation, x, slopes);
    }
}
