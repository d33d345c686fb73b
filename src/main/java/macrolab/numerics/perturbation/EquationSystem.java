package macrolab.numerics.perturbation;

/** As many equations as unknowns, each with few of them: a steady state, or all the periods of a path stacked. */
public interface EquationSystem {
    /** Takes an equation's derivatives. */
    interface Slopes {
        /** An unknown may come more than once, and its slopes then add up. */
        void add(int unknown, double slope);
    }

    int size();

    double residual(int equation, double[] x);

    /**
     * Gives the derivatives in every unknown that the equation has, even those that are zero here.
     *
     * @return the size of the equation's largest term
     */
    double differentiate(int equation, double[] x, Slopes slopes);
}
