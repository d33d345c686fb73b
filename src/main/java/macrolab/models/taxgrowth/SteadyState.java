package macrolab.models.taxgrowth;

/** A steady state, with the trace and the determinant of the dynamics there. The determinant is f′(k). */
record SteadyState(double capital, double consumption, double trace, double determinant) {
    boolean spiral() {
        return trace * trace < 4 * determinant;
    }

    /** The smaller root in size; of a spiral, their common modulus. */
    double smallerRoot() {
        return spiral() ? Math.sqrt(determinant) : determinant / largerRoot();
    }

    double largerRoot() {
        return spiral()
                ? Math.sqrt(determinant)
                : (trace + Math.copySign(Math.sqrt(trace * trace - 4 * determinant), trace)) / 2;
    }

    boolean saddle() {
        return Math.abs(smallerRoot()) < 1 && Math.abs(largerRoot()) > 1;
    }

    String kind() {
        return saddle()
                ? "Saddle"
                : (Math.abs(largerRoot()) < 1 ? "Stable " : "Unstable ") + (spiral() ? "spiral" : "node");
    }
}
