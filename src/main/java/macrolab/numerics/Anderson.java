package macrolab.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/**
 * Anderson's acceleration of x ← F(x). The next point is the mix of the last few images whose residuals F(x) − x
 * cancel best, which removes the slowest modes of the iteration.
 */
final class Anderson {
    private static final int MEMORY = 8;
    /** Keeps the least-squares problem solvable when residuals are almost parallel. */
    private static final double RIDGE = 1e-12;

    /**
     * The change from one iterate to the next, scaled so that the residual's has length 1.
     *
     * @param products of the residual's change with those before it, the latest first
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Change(double[] ofResidual, double[] ofImage, double[] products) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Iterate(double[] residual, double[] image) {}

    private final List<Change> changes = new ArrayList<>();
    private @Nullable Iterate last;

    void forget() {
        changes.clear();
        last = null;
    }

    double[] next(double[] x, double[] image) {
        Iterate now = new Iterate(Vectors.plus(image, -1, x), image);
        if (last != null) {
            remember(last, now);
        }
        last = now;
        double[] mixed = image.clone();
        double[] weights = weights(now.residual());
        for (int i = 0; i < weights.length; i++) {
            Vectors.addScaled(mixed, -weights[i], changes.get(i).ofImage());
        }
        return mixed;
    }

    private void remember(Iterate before, Iterate now) {
        double[] ofResidual = Vectors.plus(now.residual(), -1, before.residual());
        double length = Vectors.length(ofResidual);
        if (length > 0 && Double.isFinite(length)) {
            double[] unit = Vectors.times(1 / length, ofResidual);
            int latest = changes.size() - 1;
            double[] products = Vectors.tabulate(
                    latest + 1,
                    back -> Vectors.dot(unit, changes.get(latest - back).ofResidual()));
            changes.add(new Change(
                    unit, Vectors.times(1 / length, Vectors.plus(now.image(), -1, before.image())), products));
        }
        if (changes.size() > MEMORY) {
            changes.remove(0);
        }
    }

    private double[] weights(double[] residual) {
        int count = changes.size();
        double[] target = new double[count];
        if (count == 0) {
            return target;
        }
        double[][] products = new double[count][count];
        for (int i = 0; i < count; i++) {
            target[i] = Vectors.dot(changes.get(i).ofResidual(), residual);
            products[i][i] = 1 + RIDGE;
            for (int j = 0; j < i; j++) {
                products[i][j] = changes.get(i).products()[i - 1 - j];
                products[j][i] = products[i][j];
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(products), 1e-15).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(target)).toArray()
                : new double[count];
    }
}
