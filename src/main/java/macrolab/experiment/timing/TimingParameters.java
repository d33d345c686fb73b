package macrolab.experiment.timing;

import static macrolab.experiment.Range.closed;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import macrolab.experiment.Parameter;
import macrolab.experiment.Remedy;
import macrolab.experiment.Settings;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.numerics.Vectors;

/** The parameters of a {@link Timing}. Files count periods, and the window shows years. */
public record TimingParameters(
        Parameter timing, Parameter delay, Parameter phaseIn, Parameter duration, Parameter persistence) {

    public static final String PERMANENT = "permanent";
    public static final String TEMPORARY = "temporary";

    private static final int LONGEST = 400;

    /**
     * Declares them in a list.
     *
     * @param slid the most periods that the sliders reach
     */
    public static TimingParameters of(Declarations listed, ToIntFunction<Settings> periodsPerYear, int slid) {
        return declare(listed, "", "periods", Optional.of(periodsPerYear), slid);
    }

    /**
     * Declares them for a model that counts in its own periods.
     *
     * @param prefix of each key
     * @param periods the unit, such as "quarters"
     */
    public static TimingParameters inPeriods(Declarations listed, String prefix, String periods, int slid) {
        return declare(listed, prefix, periods, Optional.empty(), slid);
    }

    private static TimingParameters declare(
            Declarations listed,
            String prefix,
            String unit,
            Optional<ToIntFunction<Settings>> periodsPerYear,
            int slid) {
        Heading heading = listed.folded("How a reform unfolds");
        String forEver = "the reform is permanent (" + prefix + "timing)";
        Parameter.Builder delay =
                periods(heading, prefix + "delay", "Starts after", 0, 0, slid).unit(unit);
        Parameter.Builder phaseIn = periods(heading, prefix + "phaseIn", "Phased in over", 1, 1, slid)
                .unit(unit);
        Parameter.Builder duration = periods(heading, prefix + "duration", "Lasts in full for", 10, 1, slid)
                .unit(unit);
        Parameter.Builder persistence =
                heading.of(prefix + "persistence", "Then fades at", 0, "", "share kept a period", closed(0, 0.99));
        periodsPerYear.ifPresent(perYear -> {
            delay.shownIn(new Years(perYear, false));
            phaseIn.shownIn(new Years(perYear, true));
            duration.shownIn(new Years(perYear, false));
            persistence.shownIn(new KeptAYear(perYear));
        });
        Parameter timing = heading.choice(
                        prefix + "timing", "The change is", PERMANENT, PERMANENT, "Permanent", TEMPORARY, "Temporary")
                .unfolding()
                .meaning("Whether a reform lasts for ever, or the economy goes back to the baseline.");
        Predicate<Settings> permanent = settings -> !settings.word(timing).equals(TEMPORARY);
        return new TimingParameters(
                timing,
                delay.phrase("the delay").meaning("The time from the announcement of a reform to its start."),
                phaseIn.phrase("the phase-in")
                        .meaning("The time over which a reform arrives, in equal steps; one period is at once."),
                duration.phrase("the duration")
                        .idleWhen(permanent, forEver)
                        .meaning("The time for which a temporary reform stays in full."),
                persistence
                        .phrase("the persistence")
                        .slider(0, 0.95, 0.05)
                        .unfolding()
                        .idleWhen(permanent, forEver)
                        .meaning("The share of a temporary reform that is kept as time passes; 0 ends it at once."));
    }

    public List<Parameter> all() {
        return List.of(timing, delay, phaseIn, duration, persistence);
    }

    public Timing read(Settings settings) {
        return new Timing(
                settings.whole(delay),
                settings.whole(phaseIn),
                settings.word(timing).equals(TEMPORARY),
                settings.whole(duration),
                settings.number(persistence));
    }

    private static Parameter.Builder periods(
            Heading heading, String key, String label, int usual, int least, int slid) {
        return heading.whole(key, label, usual, "periods", closed(least, LONGEST))
                .slider(least, slid, 1)
                .unfolding();
    }

    /** @param oneIsAtOnce whether a single period, if it is shorter than a year, is shown as no time at all */
    private record Years(ToIntFunction<Settings> periodsPerYear, boolean oneIsAtOnce) implements Parameter.Units {
        @Override
        public String name() {
            return "years";
        }

        @Override
        public double shown(double periods, Settings settings) {
            int perYear = periodsPerYear.applyAsInt(settings);
            return oneIsAtOnce && periods == 1 && perYear > 1 ? 0 : periods / perYear;
        }

        @Override
        public double stored(double years, Settings settings) {
            double periods = Math.rint(years * periodsPerYear.applyAsInt(settings));
            return oneIsAtOnce && periods == 0 ? 1 : periods;
        }

        @Override
        public double step(Settings settings) {
            return periodsPerYear.applyAsInt(settings) % 2 == 0 ? 0.5 : 1;
        }
    }

    private record KeptAYear(ToIntFunction<Settings> periodsPerYear) implements Parameter.Units {
        @Override
        public String name() {
            return "share kept a year";
        }

        @Override
        public double shown(double share, Settings settings) {
            return share < 0 ? share : Math.pow(share, periodsPerYear.applyAsInt(settings));
        }

        @Override
        public double stored(double share, Settings settings) {
            return share < 0 ? share : Math.pow(share, 1.0 / periodsPerYear.applyAsInt(settings));
        }

        @Override
        public double step(Settings settings) {
            return 0.05;
        }
    }

    /** Ever slower ways to bring a reform in. */
    public List<Remedy> slowerPhaseIns(Settings now, int periodsPerYear) {
        DoubleFunction<String> label =
                periods -> "Phase the change in over " + Timing.span((int) periods, periodsPerYear);
        return Remedy.raising(phaseIn, now, label, Vectors.times(periodsPerYear, new double[] {2, 5, 10, 25, 50}));
    }
}
