package macrolab.models.lifecycle.economy;

/**
 * An entrepreneur's capital b makes z e^(1−ν) b^ν next year.
 *
 * @param loanToValue λ_b, the share of b that can be borrowed
 */
public record Business(
        double entry, double exit, double productivity, double returns, double depreciation, double loanToValue) {}
