package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class HodrickPrescottTest {
    @Test
    void agreesWithADenseSolve() {
        int n = 40;
        RealVector series =
                new ArrayRealVector(new SplittableRandom(4).doubles(n).toArray());
        RealMatrix differences = MatrixUtils.createRealMatrix(n - 2, n);
        for (int t = 0; t < n - 2; t++) {
            differences.setSubMatrix(new double[][] {{1, -2, 1}}, t, t);
        }
        RealMatrix system = differences
                .transpose()
                .multiply(differences)
                .scalarMultiply(1600)
                .add(MatrixUtils.createRealIdentityMatrix(n));
        RealVector trend = new LUDecomposition(system).getSolver().solve(series);
        assertThat(HodrickPrescott.cycle(series.toArray(), 1600))
                .containsExactly(series.subtract(trend).toArray(), within(1e-10));
    }
}
