package macrolab.models.hank;

import macrolab.experiment.Settings;
import macrolab.numerics.Autoregression;

/** All that households' behaviour depends on, by the quarter and with output at 1. */
record Calibration(
        double r,
        double debt,
        double purchases,
        double riskAversion,
        Autoregression logEarnings,
        int points,
        int horizon) {
    static Calibration of(Settings settings) {
        return new Calibration(
                settings.number(Parameters.REAL_RATE) / 400,
                4 * settings.share(Parameters.DEBT),
                settings.share(Parameters.PURCHASES),
                settings.number(Parameters.RISK_AVERSION),
                new Autoregression(
                        settings.number(Parameters.INCOME_PERSISTENCE), settings.number(Parameters.INCOME_SD)),
                settings.whole(Parameters.GRID_POINTS),
                settings.whole(Parameters.HORIZON));
    }

    double taxes() {
        return purchases + r * debt;
    }

    /** Z, which is output less taxes. */
    double income() {
        return 1 - taxes();
    }

    double discount(int quarters) {
        return Math.pow(1 + r, -quarters);
    }
}
