package macrolab.models.stabilizers;

import macrolab.numerics.BlockTridiagonal;
import macrolab.numerics.Gmres;
import macrolab.numerics.Monitor;

/**
 * The Jacobian of all equations at all dates. The aggregate part ties only neighbouring dates, and is inverted
 * exactly; GMRES then adds the households, who tie every date to every other.
 */
record WholeJacobian(BlockTridiagonal aggregate, HouseholdJacobians households, Monitor monitor) {
    private static final int MOST_PRODUCTS = 300;

    /** The changes in the variables that change the residuals by these amounts, and the relative error left. */
    Gmres.Result solve(double[] residuals, double tolerance) {
        Gmres.Result found = Gmres.solve(this::afterAggregateSolve, residuals, tolerance, MOST_PRODUCTS);
        return new Gmres.Result(aggregate.solve(found.x()), found.residual());
    }

    private double[] afterAggregateSolve(double[] residuals) {
        monitor.checkpoint();
        double[] changes = aggregate.solve(residuals);
        double[] whole = residuals.clone();
        for (int flow = 0; flow < Flows.IN_EQUATIONS; flow++) {
            double[] response = households.response(flow, changes);
            for (int t = 0; t < response.length; t++) {
                whole[t * Variables.COUNT + Variables.CI + flow] -= response[t];
            }
        }
        return whole;
    }
}
