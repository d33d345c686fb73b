package macrolab.models.lifecycle.economy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.monetary.Announcement;
import macrolab.experiment.monetary.PolicyFigures;
import macrolab.experiment.monetary.PriceJump;

/**
 * The economy in every year from the announcement on.
 *
 * @param dated from year 0, until the long run's economy takes over
 */
public record Schedule(List<Economy> dated, Economy longRun, PriceJump jump) implements PolicyFigures.Rates {
    public static Schedule constant(Economy economy) {
        return new Schedule(List.of(), economy, PriceJump.NONE);
    }

    /** For a reform as it is entered. */
    public static Schedule of(Announcement announcement, Economy baseline, Economy reform) {
        return new Schedule(
                announcement.dates(baseline, reform), announcement.longRun(baseline, reform), announcement.jump());
    }

    public Economy at(int t) {
        return t < periods() ? dated.get(t) : longRun;
    }

    /** With every year changed. Last years that are then like the long run are dropped. */
    public Schedule map(UnaryOperator<Economy> change) {
        Economy last = change.apply(longRun);
        List<Economy> years = new ArrayList<>(dated.stream().map(change).toList());
        while (!years.isEmpty() && years.get(years.size() - 1).equals(last)) {
            years.remove(years.size() - 1);
        }
        return new Schedule(years, last, jump);
    }

    @Override
    public int periods() {
        return dated.size();
    }

    @Override
    public Numbers inflation(int length) {
        return inPercent(Rates::inflation, length);
    }

    @Override
    public Numbers billRate(int length) {
        return inPercent(Rates::billRate, length);
    }

    @Override
    public boolean random() {
        return false;
    }

    /** Rounded, since 4% must read as 4 after its round trip through a fraction. */
    private Numbers inPercent(ToDoubleFunction<Rates> rate, int length) {
        return Numbers.tabulate(
                length, t -> Math.rint(1e11 * rate.applyAsDouble(at(t).policy().rates())) / 1e9);
    }
}
