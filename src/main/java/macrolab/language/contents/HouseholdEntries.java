package macrolab.language.contents;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Tape;

/**
 * The households block. In tapes, the households' totals and their earnings e are read as shocks that stand after the
 * file's own, since the aggregate equations take them as given.
 *
 * @param earnings for rouwenhorst, the persistence and the standard deviation; for a table, the levels and then each row
 * @param discounts one for each permanent type, with its share of households
 * @param written the entries of the budget as they are typed, by name
 */
public record HouseholdEntries(
        int states,
        boolean table,
        List<Tape> earnings,
        List<Tape> discounts,
        List<Tape> shares,
        Tape riskAversion,
        Tape interest,
        Tape income,
        Tape limit,
        Map<String, Expression> written) {
    /** The names that stand after the shocks, in order. */
    public static final List<String> AFTER_SHOCKS = List.of("SUM(a)", "SUM(c)", "e");

    public static final int ASSETS = 0;
    public static final int CONSUMPTION = 1;
    public static final int EARNINGS = 2;

    public Stream<Tape> tapes() {
        return Stream.of(earnings, discounts, shares, List.of(riskAversion, interest, income, limit))
                .flatMap(List::stream);
    }
}
