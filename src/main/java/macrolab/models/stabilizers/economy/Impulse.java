package macrolab.models.stabilizers.economy;

import macrolab.experiment.exhibits.Numbers;

/**
 * One shock that arrives at t = 0 and dies away.
 *
 * @param jobWeight its weight in z, the state of the labour market
 * @param cyclicality Δ, by which z moves the employment matrix
 */
public record Impulse(Shock shock, double size, double persistence, double jobWeight, Numbers cyclicality) {
    public Impulse sized(double newSize) {
        return new Impulse(shock, newSize, persistence, jobWeight, cyclicality);
    }

    public double at(int t) {
        return size * Math.pow(persistence, t);
    }

    /** All the shocks at a date. */
    public double[] shocks(int t) {
        double[] shocks = new double[Shock.COUNT];
        shocks[shock.index()] = at(t);
        return shocks;
    }

    public double z(int t) {
        return jobWeight * at(t);
    }
}
