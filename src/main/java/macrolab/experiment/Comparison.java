package macrolab.experiment;

import java.math.BigDecimal;

/**
 * A published figure beside a freshly computed one.
 *
 * @param source the table or experiment that it is printed in
 * @param printed as published, with its digits
 * @param cause what is known about a gap between the two, should there be one
 */
public record Comparison(String source, String label, String printed, double computed, String cause) {
    public double published() {
        return Double.parseDouble(printed);
    }

    public int decimals() {
        return new BigDecimal(printed).scale();
    }

    public double difference() {
        return computed - published();
    }

    /** Whether ours rounds to the printed digits. */
    public boolean agrees() {
        return Math.abs(difference()) <= 0.5 * Math.pow(10, -decimals());
    }

    /** Empty where the two agree. */
    public String reason() {
        return agrees() ? "" : cause;
    }
}
