package macrolab.experiment.pages;

import java.util.List;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.parameters.Heading;

/**
 * Redraws amounts of goods in units of the baseline's mean income, which a reader can picture.
 *
 * @param income for each household and period, in goods
 */
public record IncomeUnits(double income, int periodsAYear) {
    public static final String KEY = "units";
    public static final Value CHOSEN = Value.of("income");
    public static final String YEARS = "years of income";

    private record Conversion(String unit, double factor) {}

    public static Parameter declare(Heading heading) {
        return heading.choice(KEY, "Units", "model", "model", "The model's own", "income", "Years of income")
                .phrase("the units")
                .manner()
                .meaning(
                        "Whether charts and sentences speak in goods, or in the baseline's mean income; the baseline's choice is used, and no result value changes.");
    }

    public static boolean offeredBy(Model model) {
        return model.text().isEmpty()
                && model.parameters().stream()
                        .anyMatch(parameter -> parameter.key().equals(KEY));
    }

    public static boolean chosen(Settings baseline) {
        return CHOSEN.equals(baseline.values().get(KEY));
    }

    /** The pages in these units, if a baseline asks for them. */
    public List<Page> onto(List<Page> pages, Settings baseline) {
        return chosen(baseline) && income > 0
                ? pages.stream().map(page -> page.map(this::converted)).toList()
                : pages;
    }

    private Exhibit converted(Exhibit exhibit) {
        if (!(exhibit instanceof LineFigure figure)) {
            return exhibit;
        }
        Conversion across = conversion(figure.x().unit());
        Conversion up = conversion(figure.y().unit());
        return figure.scaled(across.factor(), up.factor())
                .labelled(figure.title(), in(figure.x(), across), in(figure.y(), up));
    }

    private static Axis in(Axis axis, Conversion conversion) {
        return new Axis(axis.label(), conversion.unit(), axis.scale());
    }

    private Conversion conversion(String unit) {
        double year = income * periodsAYear;
        return switch (unit) {
            case "goods", "goods a head" -> new Conversion(YEARS, 1 / year);
            case "goods above their baseline's" -> new Conversion(YEARS + " above their baseline's", 1 / year);
            case "goods a period" -> new Conversion("% of mean income", 100 / income);
            case "% per unit of goods" -> new Conversion("% per year of income", year);
            default -> new Conversion(unit, 1);
        };
    }
}
