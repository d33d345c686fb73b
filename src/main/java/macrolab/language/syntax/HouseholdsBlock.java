package macrolab.language.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.Representative;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Operator;
import macrolab.language.expressions.Tape;
import macrolab.language.text.SourceException;
import macrolab.language.text.Span;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;

/** Reads the households block, which is Macrolab's own. */
final class HouseholdsBlock implements FormulaParser.Context {
    private static final List<String> KEYS = List.of("e", "discount", "risk_aversion", "interest", "income", "limit");
    private static final int MOST_STATES = 25;
    private static final int MOST_TYPES = 6;

    private final Tokens tokens;
    private final ModelBlock model;
    private final Names names;
    private final Token opening;
    private final Map<String, List<Expression>> entries = new HashMap<>();
    private final Map<String, Span> places = new HashMap<>();
    private List<Expression> shares = List.of(new Expression.Constant(1));
    private String reading = "";
    private int states;
    private boolean table;

    HouseholdsBlock(Tokens tokens, Names names, ModelBlock model, Token opening) {
        this.tokens = tokens;
        this.names = names;
        this.model = model;
        this.opening = opening;
        Blocks.untilEnd(tokens, opening, this::entry);
        entries.putIfAbsent("limit", List.of(Expression.Constant.ZERO));
        List<String> missing =
                KEYS.stream().filter(key -> !entries.containsKey(key)).toList();
        if (!missing.isEmpty()) {
            throw opening.fault("The households block lacks " + Format.series(missing, "and") + ".");
        }
    }

    private void entry() {
        Token key = tokens.expect(Token.Kind.NAME, "The name of an entry");
        reading = key.keyword();
        if (!KEYS.contains(reading)) {
            throw key.fault(Spelling.unknown("entry", key.text(), KEYS) + " The entries are "
                    + Format.series(KEYS, "and") + ".");
        } else if (places.put(reading, key.span()) != null) {
            throw key.fault("The households block has " + reading + " twice.");
        }
        tokens.expect("=");
        entries.put(
                reading,
                reading.equals("e")
                        ? earnings()
                        : reading.equals("discount") && tokens.accept("types") ? types(key) : List.of(formula()));
        tokens.expect(";");
    }

    private List<Expression> earnings() {
        Token kind = tokens.take();
        table = kind.is("table");
        if (!table && !kind.is("rouwenhorst")) {
            throw kind.fault("e is rouwenhorst(states, persistence, sd), or table([levels], [row; row; …]).");
        }
        tokens.expect("(");
        List<Expression> numbers = new ArrayList<>();
        if (table) {
            numbers.addAll(list());
            states = numbers.size();
            tokens.expect(",");
            tokens.expect("[");
            List<List<Expression>> rows = new ArrayList<>();
            do {
                rows.add(row());
            } while (tokens.accept(";"));
            tokens.expect("]");
            if (rows.size() != states || rows.stream().anyMatch(row -> row.size() != states)) {
                throw kind.fault("The table has " + Format.plural(states, "level")
                        + ", so it needs as many rows of as many probabilities.");
            }
            rows.forEach(numbers::addAll);
        } else {
            double count =
                    tokens.expect(Token.Kind.NUMBER, "The number of states").number();
            states = count == Math.rint(count) ? (int) count : 0;
            for (int k = 0; k < 2; k++) {
                tokens.expect(",");
                numbers.add(formula());
            }
        }
        tokens.expect(")");
        if (states < 2 || states > MOST_STATES) {
            throw kind.fault("Earnings need a whole number of states from 2 to " + MOST_STATES + ".");
        }
        return numbers;
    }

    private List<Expression> types(Token key) {
        tokens.expect("(");
        List<Expression> discounts = list();
        tokens.expect(",");
        shares = list();
        tokens.expect(")");
        if (shares.size() != discounts.size() || shares.size() > MOST_TYPES) {
            throw key.fault("types takes up to " + MOST_TYPES + " discount factors, and then a share for each.");
        }
        return discounts;
    }

    private List<Expression> list() {
        tokens.expect("[");
        List<Expression> items = row();
        tokens.expect("]");
        return items;
    }

    /** Commas are required, since "a -b" could be one number or two. */
    private List<Expression> row() {
        List<Expression> items = new ArrayList<>(List.of(formula()));
        while (!tokens.at("]") && !tokens.at(";")) {
            tokens.expect(",");
            items.add(formula());
        }
        return items;
    }

    private Expression formula() {
        return new FormulaParser(tokens, this).formula();
    }

    @Override
    public Optional<Expression> named(Token name, FormulaParser parser) {
        if (name.text().equals("e") && reading.equals("income")) {
            return Optional.of(new Expression.Name("e", 0, name.span()));
        } else if (name.text().matches("[ace]") || name.is("sum")) {
            throw name.fault("An entry may use parameters and aggregate variables, and income may use e. It cannot use "
                    + name.text() + ".");
        }
        return model.named(name, parser);
    }

    HouseholdEntries compiled(BiFunction<Expression, Span, Tape> compile) {
        Stream.of("a", "c", "e")
                .flatMap(name -> names.find(name).stream())
                .findFirst()
                .ifPresent(symbol -> {
                    throw new SourceException(
                            symbol.span(),
                            "In a file with households, a, c and e are theirs. Give " + symbol.name()
                                    + " another name.");
                });
        Function<String, List<Tape>> tapes = key -> entry(key).stream()
                .map(formula -> compile.apply(formula, place(key)))
                .toList();
        Map<String, Expression> written = new LinkedHashMap<>();
        Stream.of("interest", "income", "limit")
                .forEach(key -> written.put(key, entry(key).get(0)));
        return new HouseholdEntries(
                states,
                table,
                constant(tapes.apply("e"), "e"),
                tapes.apply("discount"),
                constant(
                        shares.stream()
                                .map(share -> compile.apply(share, place("discount")))
                                .toList(),
                        "discount"),
                constant(tapes.apply("risk_aversion"), "risk_aversion").get(0),
                tapes.apply("interest").get(0),
                tapes.apply("income").get(0),
                tapes.apply("limit").get(0),
                written);
    }

    private List<Tape> constant(List<Tape> tapes, String key) {
        if (tapes.stream()
                .flatMap(tape -> tape.inputs().stream())
                .anyMatch(input -> input.kind() != Input.Kind.PARAMETER)) {
            throw new SourceException(
                    place(key), "The earnings process, the types' shares and risk aversion may use only parameters.");
        }
        return tapes;
    }

    private List<Expression> entry(String key) {
        return requireNonNull(entries.get(key));
    }

    private Span place(String key) {
        return places.getOrDefault(key, opening.span());
    }

    /** The budget and the Euler equation of one household with the mean income. See {@link Representative}. */
    List<ModelBlock.Written> ofOneAgent() {
        Function<String, Expression> name = text -> new Expression.Name(text, 0, opening.span());
        Expression assets = name.apply(HouseholdEntries.AFTER_SHOCKS.get(HouseholdEntries.ASSETS));
        Expression consumption = name.apply(HouseholdEntries.AFTER_SHOCKS.get(HouseholdEntries.CONSUMPTION));
        Expression gross = Expression.call(
                Operator.PLUS, new Expression.Constant(1), entry("interest").get(0));
        Expression resources = Expression.call(Operator.TIMES, gross, shifted(assets, -1));
        for (int state = 0; state < states; state++) {
            Expression income = withEarnings(entry("income").get(0), name.apply(Representative.earnings(state)));
            resources = Expression.call(
                    Operator.PLUS,
                    resources,
                    Expression.call(Operator.TIMES, name.apply(Representative.share(state)), income));
        }
        Expression growth = Expression.call(
                Operator.POWER,
                Expression.call(Operator.DIVIDE, shifted(consumption, 1), consumption),
                entry("risk_aversion").get(0));
        Expression patience = Expression.call(
                Operator.TIMES,
                name.apply(Representative.PATIENCE),
                entry("discount").get(0));
        return List.of(
                new ModelBlock.Written(
                        Map.of("name", "the one agent's budget"),
                        Expression.call(Operator.PLUS, consumption, assets),
                        resources,
                        opening.span()),
                new ModelBlock.Written(
                        Map.of("name", "the one agent's Euler equation"),
                        growth,
                        Expression.call(Operator.TIMES, patience, shifted(gross, 1)),
                        opening.span()));
    }

    int states() {
        return states;
    }

    private static Expression shifted(Expression expression, int lead) {
        return new Expression.Shifted(expression, lead, expression.depth() + 2);
    }

    /** e can stand only in calls, since a # definition is read where e has no meaning. */
    private static Expression withEarnings(Expression income, Expression level) {
        if (income instanceof Expression.Call call) {
            return Expression.call(
                    call.operator(), withEarnings(call.first(), level), withEarnings(call.second(), level));
        }
        return income instanceof Expression.Name name && name.name().equals("e") ? level : income;
    }
}
