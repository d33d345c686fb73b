package macrolab.numerics;

import org.netlib.lapack.Dlamch;

/** The translated LAPACK measures the machine's arithmetic on first use, which two threads must not do at once. */
final class Lapack {
    private static final double EPSILON = Dlamch.dlamch("E");

    private Lapack() {}

    /** Call before any routine. */
    static void prepare() {
        if (!(EPSILON > 0)) {
            throw new IllegalStateException("LAPACK found no machine precision");
        }
    }
}
