package macrolab.models.health.economy;

/**
 * What a household does once its cover and its shock are known.
 *
 * @param bill all its medical spending, of which the insurer pays {@code covered}
 * @param income taxable
 * @param utility of this period
 * @param value of this period and those to come
 */
public record Choice(
        double bill,
        double covered,
        double health,
        double hours,
        double saving,
        double consumption,
        double income,
        double utility,
        double value) {
    /** Whether it could pay for the care that keeps it alive, and still eat. */
    public boolean affordable() {
        return consumption > 0;
    }
}
