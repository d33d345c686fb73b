package macrolab.models.stabilizers.economy;

import static macrolab.models.stabilizers.economy.Variables.C;
import static macrolab.models.stabilizers.economy.Variables.CI;
import static macrolab.models.stabilizers.economy.Variables.I;
import static macrolab.models.stabilizers.economy.Variables.K;
import static macrolab.models.stabilizers.economy.Variables.N;
import static macrolab.models.stabilizers.economy.Variables.PI;
import static macrolab.models.stabilizers.economy.Variables.W;
import static macrolab.models.stabilizers.economy.Variables.Y;

/** The aggregates that are reported. Quantities move in percent, and rates in percentage points. */
public enum Indicator {
    GDP("gdp", "GDP", ""),
    CONSUMPTION("consumption", "Consumption", ""),
    HOURS("hours", "Hours", ""),
    INVESTMENT("investment", "Investment", ""),
    CAPITAL("capital", "Capital", ""),
    DEBT("debt", "Public debt", ""),
    WAGE("wage", "Wage", ""),
    PATIENT_CONSUMPTION("patientConsumption", "Patient consumption", ""),
    IMPATIENT_CONSUMPTION("impatientConsumption", "Impatient consumption", ""),
    INFLATION("inflation", "Inflation", "a quarter"),
    INTEREST_RATE("interestRate", "Nominal interest rate", "a quarter"),
    REAL_RATE("realRate", "Real rate before tax", "a quarter"),
    EMPLOYMENT("employment", "Employment", "of impatient households");

    private final String key;
    private final String label;
    private final String per;

    Indicator(String key, String label, String per) {
        this.key = key;
        this.label = label;
        this.per = per;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public boolean isRate() {
        return !per.isEmpty();
    }

    public String levelUnit() {
        return switch (this) {
            case HOURS -> "all households";
            case CAPITAL, DEBT -> "goods";
            case WAGE -> "goods an hour";
            default -> isRate() ? "% " + per : "goods a quarter";
        };
    }

    public String deviationUnit() {
        return isRate() ? "points " + per : "%";
    }

    /** In its level unit. */
    public double of(Snapshot date) {
        double[] now = date.now();
        Economy.Technology technology = date.economy().technology();
        return switch (this) {
            case GDP -> now[Y] - technology.fixedCost();
            case CONSUMPTION -> now[C] + now[CI];
            case HOURS -> now[N] + date.impatientHours();
            case INVESTMENT -> now[K] - (1 - technology.depreciation()) * date.last()[K];
            case CAPITAL -> date.last()[K];
            case DEBT -> now[Variables.DEBT];
            case WAGE -> now[W];
            case PATIENT_CONSUMPTION -> now[C];
            case IMPATIENT_CONSUMPTION -> now[CI];
            case INFLATION -> 100 * (now[PI] - 1);
            case INTEREST_RATE -> 100 * now[I];
            case REAL_RATE -> 100 * (now[I] - (date.nextInflation() - 1));
            case EMPLOYMENT -> 100 * date.employed();
        };
    }

    /** From one level to another, in its deviation unit. */
    public double deviation(double from, double to) {
        return isRate() ? to - from : 100 * (to / from - 1);
    }
}
