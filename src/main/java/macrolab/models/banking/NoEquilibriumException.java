package macrolab.models.banking;

/** Households cannot meet their budgets, so there is not even a candidate for an equilibrium. */
final class NoEquilibriumException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoEquilibriumException(String explanation) {
        super(explanation);
    }
}
