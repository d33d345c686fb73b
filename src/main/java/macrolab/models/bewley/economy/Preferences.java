package macrolab.models.bewley.economy;

/** β, σ, φ and ψ of {@link Utility}. */
public record Preferences(double discountFactor, double riskAversion, double frischElasticity, double workDisutility) {
    public Preferences {
        // It plays no part with fixed hours, and must not make two such economies differ.
        workDisutility = frischElasticity > 0 ? workDisutility : 1;
    }

    public boolean elastic() {
        return frischElasticity > 0;
    }

    /** 1/β − 1. At this return or above, households who face risk save without bound. */
    public double impatience() {
        return 1 / discountFactor - 1;
    }
}
