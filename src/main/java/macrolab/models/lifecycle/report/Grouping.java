package macrolab.models.lifecycle.report;

import java.util.Arrays;
import java.util.List;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.lifecycle.economy.Ages;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.solver.Benefit;
import macrolab.models.lifecycle.solver.Tenure;
import macrolab.models.lifecycle.solver.Welfare;

/** The ways in which those who gain are sorted. */
enum Grouping {
    AGE("age", "Age at the news"),
    TENURE("tenure", ""),
    EARNINGS("earnings", "Earnings e, from the lowest"),
    WEALTH("wealth", "Fifths by net worth");

    private final String noun;
    private final String axis;

    Grouping(String noun, String axis) {
        this.noun = noun;
        this.axis = axis;
    }

    String noun() {
        return noun;
    }

    Axis axis() {
        return Axis.of(axis, "");
    }

    /** Ends the key of a series. */
    String suffix() {
        return "By" + Format.capitalised(noun);
    }

    List<Benefit> of(Welfare welfare) {
        return switch (this) {
            case AGE -> welfare.byAge();
            case TENURE -> welfare.byTenure();
            case EARNINGS -> welfare.byEarnings();
            case WEALTH -> welfare.byWealth();
        };
    }

    List<String> names(Economy baseline) {
        return switch (this) {
            case AGE -> Ages.BANDS.stream().map(Ages::label).toList();
            case TENURE -> Arrays.stream(Tenure.values()).map(Tenure::label).toList();
            case EARNINGS ->
                Arrays.stream(baseline.earnings().draws().points())
                        .mapToObj(e -> Format.significant(e, baseline.earnings().deviation() < 0.2 ? 4 : 2))
                        .toList();
            case WEALTH -> WhoGains.FIFTHS;
        };
    }
}
