package macrolab.experiment.monetary;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Range;
import macrolab.experiment.Remedy;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.experiment.timing.TimingParameters;

/** The parameters by which a reform of inflation or the bill rate unfolds, and is paid for. */
public record AnnouncementParameters(
        int periodsAYear,
        Parameter response,
        TimingParameters timing,
        Parameter inflationPath,
        Parameter billRatePath,
        Parameter priceJump) {
    private static final String BY_SPENDING = "spending";
    private static final String BY_TAX = "tax";

    /** The parameter that a path replaces, and the yearly rates that a reform has in force. */
    public record Rate(Parameter lasting, Shape.InForce inForce) {}

    /** Declares them in a list, after the response. */
    public static AnnouncementParameters of(
            Declarations listed, int periodsAYear, Parameter response, Rate inflation, Rate billRate) {
        TimingParameters timing = TimingParameters.of(listed, settings -> periodsAYear, 15 * periodsAYear);
        Heading events = listed.folded("Year by year, and surprises");
        AnnouncementParameters declared = new AnnouncementParameters(
                periodsAYear,
                response,
                timing,
                path(events, "inflationPath", "Inflation path", inflation, PolicyFigures.INFLATION)
                        .phrase("the inflation path")
                        .meaning(
                                "A reform's inflation in each year from the announcement; after the last, the other settings hold."),
                path(events, "billRatePath", "T-bill path", billRate, PolicyFigures.BILL_RATE)
                        .phrase("the T-bill path")
                        .meaning(
                                "A reform's T-bill rate in each year from the announcement; after the last, the other settings hold."),
                events.of("priceJump", "Price jump", 0, "", "%", Range.closed(-50, 1000))
                        .slider(0, 30, 0.5)
                        .event(jump -> "a surprise " + Format.significant(Math.abs(jump.number()), 7) + "% "
                                + (jump.number() > 0 ? "rise" : "fall") + " in prices")
                        .meaning(
                                "A surprise rise in the price level as a reform is announced, which shrinks deposits and debts."));
        events.whole(Calendar.KEY, "Calendar year", 0, "", Range.closed(0, 3000))
                .phrase("the calendar year")
                .manner()
                .meaning(
                        "The calendar year of the announcement, for the charts' axes; at 0 they count from it. The baseline's is used.");
        return declared;
    }

    private static Parameter.Builder path(Heading heading, String key, String label, Rate rate, String chart) {
        return heading.of(
                        key, label, Value.list(), "", "% a year", rate.lasting().range())
                .shape(new Shape.Yearly(rate.lasting(), Announcement.YEAR_LIMIT, chart, rate.inForce()))
                .event(path -> (Format.count(path.items().size()).matches("8.?|11|18") ? "an " : "a ")
                        + path.items().size() + "-year path of "
                        + rate.lasting().phrase());
    }

    /** Declares how the bill rate answers inflation, given the tax rate as a percentage. */
    public static Parameter response(Heading heading, double usual, ToDoubleFunction<Settings> tax) {
        ToDoubleFunction<Settings> afterTax = settings ->
                Math.min(10, Double.parseDouble(Format.significant(100 / (100 - tax.applyAsDouble(settings)), 4)));
        return heading.of(
                        "billRateResponse",
                        "T-bill response",
                        usual,
                        "",
                        "points a point of inflation",
                        Range.closed(-5, 10))
                .phrase("the T-bill rate's response")
                .landmarks(
                        new Parameter.Landmark("Held fixed", settings -> 0),
                        new Parameter.Landmark("Keeps the real rate", settings -> 1),
                        new Parameter.Landmark("Keeps it after tax", afterTax))
                .unfolding()
                .meaning(
                        "How far a reform's T-bill rate moves for each point of inflation above the baseline's: 1 keeps the"
                                + " real rate, and 1/(1 − θ) about keeps it after tax. The rate stops at zero.");
    }

    public static Parameter balancedBy(Heading heading) {
        return heading.choice("balancedBy", "Paid for by", BY_SPENDING, BY_SPENDING, "Spending", BY_TAX, "Tax")
                .meaning("What gives way to a reform: government spending, or the tax rate, which is then solved for so"
                        + " that long-run spending stays as in the baseline.");
    }

    public static boolean paidByTax(Parameter balancedBy, Settings settings) {
        return settings.word(balancedBy).equals(BY_TAX);
    }

    /** The tax that a reform found, if it is paid for by tax. */
    public static Map<String, Value> solvedTax(
            Parameter balancedBy, Parameter taxRate, Settings reform, Outcome outcome) {
        double rate = outcome.value(taxRate.key());
        return paidByTax(balancedBy, reform)
                        && Double.isFinite(rate)
                        && reform.get(taxRate).depth() == 0
                ? Map.of(taxRate.key(), Value.of(Math.rint(100 * rate) / 100))
                : Map.of();
    }

    static Remedy payingBy(Parameter balancedBy, boolean tax) {
        String word = tax ? BY_TAX : BY_SPENDING;
        return Remedy.setting("Pay by " + word, balancedBy, Value.of(word));
    }

    public Announcement read(Settings settings) {
        return new Announcement(
                periodsAYear,
                timing.read(settings),
                settings.numbers(inflationPath),
                settings.numbers(billRatePath),
                settings.number(response),
                new PriceJump(settings.share(priceJump)));
    }

    /** The first of these that makes a dated reform so, for a refusal to point at. */
    public Parameter dating(Settings reform) {
        return Stream.concat(Stream.of(inflationPath, billRatePath, priceJump), timing.all().stream())
                .filter(parameter -> !reform.get(parameter).equals(parameter.defaultValue()))
                .findFirst()
                .orElseThrow();
    }

    /** What rules a reform's timing out in any economy. */
    public Optional<Problem> check(Settings reform, Parameter balancedBy) {
        Announcement announcement = read(reform);
        if (announcement.timing().temporary() && paidByTax(balancedBy, reform)) {
            return Optional.of(
                    Problem.quoting(
                            balancedBy,
                            reform,
                            "that tax keeps long-run spending, which a temporary reform does not move. Pay by spending, and change taxRate if the tax should move for a while"));
        }
        return announcement
                .tooLong()
                .map(reason -> Problem.quoting(
                        announcement.timing().persistence() > 0 ? timing.persistence() : timing.duration(),
                        reform,
                        reason));
    }
}
