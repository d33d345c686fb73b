package macrolab.models.banking.economy;

/** A surprise rise in the price level at t = 0, which divides deposits and debts by 1 + rise. */
public record PriceJump(double rise) {
    public static final PriceJump NONE = new PriceJump(0);

    /** What is left of so many grid steps of assets. Rounding error must not put a trace of households on a neighbouring point. */
    public double shrunk(int steps) {
        double exact = steps / (1 + rise);
        return Math.abs(exact - Math.rint(exact)) < 1e-9 ? Math.rint(exact) : exact;
    }
}
