package macrolab.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.complex.Complex;
import org.apiguardian.api.API;
import org.netlib.lapack.Dgges;
import org.netlib.lapack.Dtgsen;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * The generalised Schur form Q A Z, Q B Z of a pair of matrices, by LAPACK, with the stable roots of A x_t = B x_(t−1)
 * first. It is about twenty times slower unless Java runs with -XX:-DontCompileHugeMethods.
 */
public final class Qz {
    private static final String PROCESS = "The QZ decomposition";
    private static final long POLL_MILLISECONDS = 20;
    private static final double ZERO = 1e-11;

    /** Up to this size it takes a few milliseconds, and a thread would cost more than it saves. */
    private static final int QUICK = 60;

    /** LAPACK insists on an object with one such method, even when it is told not to sort. */
    public static final class NoSelection {
        NoSelection() {}

        public boolean selects(double real, double imaginary, double denominator) {
            return false;
        }
    }

    private final int size;
    private final double[] a;
    private final double[] b;
    private final double[] left;
    private final double[] right;
    private final List<Complex> roots = new ArrayList<>();
    private int stable;
    private boolean degenerate;

    private Qz(double[][] a, double[][] b) {
        size = a.length;
        this.a = Tables.flat(Tables.transposed(a));
        this.b = Tables.flat(Tables.transposed(b));
        left = new double[size * size];
        right = new double[size * size];
    }

    /** LAPACK cannot be interrupted, so it runs on a thread of its own while this one watches for a cancel. */
    @API(status = API.Status.INTERNAL)
    public static Qz of(double[][] a, double[][] b, double largestStable, Monitor monitor) {
        Lapack.prepare();
        Qz qz = new Qz(a, b);
        if (qz.size <= QUICK) {
            qz.decompose(largestStable);
            return qz;
        }
        CompletableFuture<Void> work = CompletableFuture.runAsync(() -> qz.decompose(largestStable), task -> {
            Thread thread = new Thread(task, "qz");
            thread.setDaemon(true);
            thread.start();
        });
        try {
            while (!work.copy()
                    .completeOnTimeout(null, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .thenApply(any -> work.isDone())
                    .join()) {
                monitor.checkpoint();
            }
            work.join();
            return qz;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } catch (CancellationException e) {
            // Matrices of zeros are already triangular, so the abandoned thread soon ends.
            Arrays.fill(qz.a, 0);
            Arrays.fill(qz.b, 0);
            throw e;
        }
    }

    @API(status = API.Status.INTERNAL)
    public int stable() {
        return stable;
    }

    /** Whether some root is 0/0, so that the equations do not pin down the variables at all. */
    @API(status = API.Status.INTERNAL)
    public boolean degenerate() {
        return degenerate;
    }

    /** In no order. A root may be infinite. */
    @API(status = API.Status.INTERNAL)
    public List<Complex> roots() {
        return roots;
    }

    double[][] q() {
        return Tables.folded(left, size);
    }

    @API(status = API.Status.INTERNAL)
    public double[][] z() {
        return Tables.transposed(Tables.folded(right, size));
    }

    private void decompose(double largestStable) {
        double[] real = new double[size];
        double[] imaginary = new double[size];
        double[] denominator = new double[size];
        double[] work = new double[80 * size + 100];
        double scale = Vectors.length(a) + Vectors.length(b);
        intW info = new intW(0);
        Dgges.dgges(
                "V",
                "V",
                "N",
                new NoSelection(),
                size,
                a,
                0,
                size,
                b,
                0,
                size,
                new intW(0),
                real,
                0,
                imaginary,
                0,
                denominator,
                0,
                left,
                0,
                size,
                right,
                0,
                size,
                work,
                0,
                work.length,
                new boolean[size],
                0,
                info);
        require(info);
        // A root is B's entry over A's. Both halves of a complex pair have the same size, so no pair is split.
        boolean[] isStable = new boolean[size];
        for (int i = 0; i < size; i++) {
            double ofA = Math.hypot(real[i], imaginary[i]);
            isStable[i] = Math.abs(denominator[i]) <= largestStable * ofA;
            roots.add(ofA == 0 ? Complex.INF : new Complex(denominator[i]).divide(new Complex(real[i], imaginary[i])));
            degenerate |= ofA + Math.abs(denominator[i]) <= ZERO * scale;
        }
        if (degenerate) {
            return;
        }
        intW selected = new intW(0);
        Dtgsen.dtgsen(
                0,
                true,
                true,
                isStable,
                0,
                size,
                a,
                0,
                size,
                b,
                0,
                size,
                real,
                0,
                imaginary,
                0,
                denominator,
                0,
                left,
                0,
                size,
                right,
                0,
                size,
                selected,
                new doubleW(0),
                new doubleW(0),
                new double[2],
                0,
                work,
                0,
                work.length,
                new int[size + 6],
                0,
                size + 6,
                info);
        require(info);
        stable = selected.val;
    }

    private static void require(intW info) {
        if (info.val != 0) {
            throw new NotConvergedException(PROCESS + " failed, with LAPACK's code " + info.val + ".");
        }
    }
}
