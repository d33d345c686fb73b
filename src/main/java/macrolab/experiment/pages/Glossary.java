package macrolab.experiment.pages;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Table;

/** The terms of art in sentences, axes and legends, each in plain words. */
public final class Glossary {
    /** A phrase as results write it, and what it means. */
    public record Term(String name, String meaning) {
        private Pattern pattern() {
            return Pattern.compile("(?<!\\p{L})" + Pattern.quote(name) + "(?!\\p{L})", Pattern.CASE_INSENSITIVE);
        }

        @Override
        public String toString() {
            return Format.capitalised(name) + ": " + meaning;
        }
    }

    private static final String WEALTH =
            "Not a bank balance: wealth is all that a household owns, plus all the wages that it will ever earn. So 1% of it is some months' income.";
    private static final String LASTING =
            "The rise in consumption, in every period to come, that would be worth as much to the household.";

    private static final List<Term> TERMS = List.of(
            new Term("% of wealth", WEALTH),
            new Term("% of their wealth", WEALTH),
            new Term(
                    "years of income",
                    "In units of what the mean household earns in a year, in the baseline. A gain of 0.25 is worth three months' income, paid once."),
            new Term("mean income", "What the economy produces for each household, in the baseline."),
            new Term(
                    "goods",
                    "The model has one good, and counts everything in it. Its unit has no meaning by itself: compare amounts with one another, or with income."),
            new Term("lifetime consumption", LASTING),
            new Term("% of consumption", LASTING),
            new Term(
                    "private",
                    "The part of a gain that comes from the household's own consumption, housing and leisure."),
            new Term("public consumption", "What the government buys, which all households enjoy alike."),
            new Term(
                    "without the fund",
                    "What would be left for the government to spend each year, if it could neither save nor borrow."),
            new Term("utils", "The unit of well-being. Its level means nothing; only higher and lower do."),
            new Term(
                    "value function",
                    "How well off a household is over the rest of its life, for each amount that it holds now."),
            new Term("baseline", "The economy before any reform, which each reform is compared with."),
            new Term(
                    "steady states",
                    "Economies that have had for ever to settle. Comparing two leaves out the years on the way from one to the other."),
            new Term("transition", "The years in which the economy moves from the baseline to its new long run."),
            new Term(
                    "no equilibrium",
                    "No prices and plans fit together under this policy, so the model has no answer to give."),
            new Term("T-bill rate", "The interest on short government debt, which banks' rates follow."),
            new Term("real", "After inflation. A rate of 5% with inflation of 4% is a real rate of 1%."),
            new Term(
                    "inflation tax",
                    "What the government gains as inflation wears down the money and the debt that it owes."),
            new Term("net worth", "All that a household owns, less its debts. Future wages are not in it."),
            new Term("GNP", "All that the economy produces, with the rent that owners save."),
            new Term("Gini", "Inequality, from 0 if all hold the same to 1 if one household holds everything."),
            new Term(
                    "Lorenz",
                    "The share of the total that the poorest so many households hold. The further it sags, the more unequal."),
            new Term("MPC", "The marginal propensity to consume: the share of a windfall that is spent at once."),
            new Term("multiplier", "The rise in output for each unit that the government spends."),
            new Term("representative agent", "One household that stands for all, as if risk were fully shared."),
            new Term("residual", "How far an equation is from holding exactly. Near zero, the solution is accurate."));

    private static final Map<Term, Pattern> PATTERNS =
            TERMS.stream().collect(Collectors.toMap(term -> term, Term::pattern));

    private Glossary() {}

    public static List<Term> all() {
        return TERMS;
    }

    public static List<Term> in(String text) {
        return TERMS.stream()
                .filter(term -> places(term, text).findAny().isPresent())
                .toList();
    }

    /** Those of an exhibit's title, axes, legend and labels. */
    public static List<Term> in(Exhibit exhibit) {
        Stream<String> words;
        if (exhibit instanceof LineFigure figure) {
            words = Stream.concat(
                    Stream.of(figure.x().title(), figure.y().title()),
                    figure.lines().stream().map(LineFigure.Line::name));
        } else if (exhibit instanceof BarFigure figure) {
            words = Stream.concat(Stream.of(figure.y().title()), figure.categories().stream());
        } else if (exhibit instanceof Table table) {
            words = Stream.concat(
                    Stream.of(table.note()),
                    table.rows().stream()
                            .limit(100)
                            .map(row -> row.cells().get(0).shown()));
        } else {
            words = Stream.empty();
        }
        return in(words.collect(Collectors.joining("\n", exhibit.title() + "\n", "")));
    }

    /** The term that a character of a text is part of. */
    public static Optional<Term> at(String text, int index) {
        return TERMS.stream()
                .filter(term -> places(term, text).anyMatch(place -> place.start() <= index && index < place.end()))
                .findFirst();
    }

    private static Stream<MatchResult> places(Term term, String text) {
        return requireNonNull(PATTERNS.get(term)).matcher(text).results();
    }
}
