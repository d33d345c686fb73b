package macrolab.experiment.monetary;

/** A surprise rise in the price level at t = 0, which divides deposits and debts by 1 + rise. */
public record PriceJump(double rise) {
    public static final PriceJump NONE = new PriceJump(0);

    /** What is left of some assets. */
    public double shrunk(double assets) {
        return assets / (1 + rise);
    }
}
