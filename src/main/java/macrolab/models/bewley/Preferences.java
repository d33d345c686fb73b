package macrolab.models.bewley;

/** β, σ, φ and ψ of {@link Utility}. */
record Preferences(double discountFactor, double riskAversion, double frischElasticity, double workDisutility) {
    Preferences {
        // It plays no part with fixed hours, and must not make two such economies differ.
        workDisutility = frischElasticity > 0 ? workDisutility : 1;
    }

    boolean elastic() {
        return frischElasticity > 0;
    }

    /** 1/β − 1. At this return or above, households who face risk save without bound. */
    double impatience() {
        return 1 / discountFactor - 1;
    }
}
