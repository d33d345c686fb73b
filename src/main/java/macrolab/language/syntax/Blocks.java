package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.language.contents.Step;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;

/** Reads the blocks that give values: initval, endval, histval, shocks and their like. */
final class Blocks {
    private final Tokens tokens;
    private final Names names;
    private final Calibration calibration;
    private final Notices notices;

    Blocks(Tokens tokens, Names names, Calibration calibration, Notices notices) {
        this.tokens = tokens;
        this.names = names;
        this.calibration = calibration;
        this.notices = notices;
    }

    /** Reads a block's entries, and then its "end;". */
    static void untilEnd(Tokens tokens, Token opening, Runnable entry) {
        while (!tokens.accept("end")) {
            boolean nextStatement = tokens.peek().isName()
                    && tokens.peek()
                            .keyword()
                            .matches("model|initval|endval|shocks|steady|steady_state_model|stoch_simul")
                    && (tokens.peekSecond().is(";") || tokens.at("stoch_simul"));
            if (tokens.atEnd() || nextStatement) {
                throw opening.fault("This " + opening.keyword() + " block has no “end;”.");
            } else if (!tokens.accept(";")) {
                entry.run();
            }
        }
        tokens.expect(";");
    }

    /** Takes everything up to the next semicolon. */
    static void skipStatement(Tokens tokens, Token start) {
        while (!tokens.accept(";")) {
            if (tokens.take().kind() == Token.Kind.END) {
                throw start.fault("This statement has no semicolon at its end.");
            }
        }
    }

    void levels(Token opening, Step.Block block) {
        calibration.add(new Step.Open(block));
        untilEnd(tokens, opening, () -> {
            Token name = tokens.expect(Token.Kind.NAME, "The name of a variable or a shock");
            int period = 0;
            if (block == Step.Block.HISTVAL && tokens.accept("(")) {
                period = parser().whole(SourceLimit.LEAD);
                tokens.expect(")");
            }
            tokens.expect("=");
            Expression value = parser().formula();
            tokens.expect(";");
            if (period > 0) {
                throw name.fault("histval gives period 0 and those before it.");
            } else if (names.is(name.text(), Input.Kind.VARIABLE) || names.is(name.text(), Input.Kind.SHOCK)) {
                calibration.add(new Step.Level(block, name.text(), period, calibration.needed(value), name.span()));
            } else {
                notices.add(
                        name.span(),
                        "this value is ignored. "
                                + Spelling.unknown("variable", name.text(), names.namesOf(Input.Kind.VARIABLE)));
            }
        });
    }

    /** Only where each name ends up matters, since the search for a steady state makes its own way there. */
    void homotopy(Token opening) {
        untilEnd(tokens, opening, () -> {
            Token name = tokens.take();
            tokens.expect(",");
            Expression value = calibration.needed(tokens);
            value = tokens.accept(",") ? calibration.needed(tokens) : value;
            tokens.expect(";");
            if (names.is(name.text(), Input.Kind.PARAMETER)) {
                calibration.assign(name, value);
            } else {
                boolean ended = calibration.steps().contains(new Step.Open(Step.Block.ENDVAL));
                Step.Block block = ended ? Step.Block.ENDVAL : Step.Block.INITVAL;
                calibration.add(new Step.Level(block, names.require(name, Input.Kind.SHOCK), 0, value, name.span()));
            }
        });
    }

    void shocks(Token opening) {
        untilEnd(tokens, opening, () -> {
            boolean correlation = tokens.accept("corr");
            if (!correlation && !tokens.accept("var")) {
                throw tokens.peek().fault("An entry of shocks starts with var or corr, as in “var e; stderr 0.01;”.");
            }
            Token shock = tokens.expect(Token.Kind.NAME, "The name of a shock");
            Token other = tokens.accept(",") ? tokens.expect(Token.Kind.NAME, "The name of a shock") : shock;
            if (tokens.accept("=")) {
                moment(correlation ? Step.Statistic.CORRELATION : Step.Statistic.COVARIANCE, shock, other);
                return;
            }
            tokens.expect(";");
            if (tokens.accept("stderr")) {
                moment(Step.Statistic.STANDARD_DEVIATION, shock, shock);
            } else if (tokens.accept("periods")) {
                dated(shock);
            } else {
                throw shock.fault("“stderr” or “periods” should follow this shock.");
            }
        });
    }

    private void moment(Step.Statistic statistic, Token shock, Token other) {
        Expression value = parser().formula();
        tokens.expect(";");
        if (names.is(shock.text(), Input.Kind.VARIABLE)) {
            notices.add(
                    shock.span(),
                    shock.text()
                            + " is a variable, so Dynare takes this for a measurement error, and it is skipped. For a shock, name one from varexo.");
            return;
        } else if (!names.has(shock.text())) {
            notices.add(
                    shock.span(),
                    "this entry is ignored. "
                            + Spelling.unknown("shock", shock.text(), names.namesOf(Input.Kind.SHOCK)));
            return;
        }
        calibration.add(new Step.Moment(
                statistic,
                names.require(shock, Input.Kind.SHOCK),
                names.require(other, Input.Kind.SHOCK),
                calibration.needed(value),
                shock.span()));
    }

    private void dated(Token shock) {
        record Periods(int first, int last) {}
        String name = names.require(shock, Input.Kind.SHOCK);
        List<Periods> spells = new ArrayList<>();
        do {
            int first = parser().whole(SourceLimit.PERIODS);
            spells.add(new Periods(first, tokens.accept(":") ? parser().whole(SourceLimit.PERIODS) : first));
        } while (tokens.accept(",") || tokens.peek().kind() == Token.Kind.NUMBER);
        tokens.expect(";");
        tokens.expect("values");
        List<Expression> values = new ArrayList<>();
        do {
            values.add(calibration.needed(parser().item()));
            tokens.accept(",");
        } while (!tokens.at(";") && !tokens.at("end") && !tokens.at("var"));
        tokens.expect(";");
        if (values.size() != spells.size()) {
            throw shock.fault(name + " has " + Format.plural(values.size(), "value") + " for "
                    + Format.plural(spells.size(), "period")
                    + " or ranges. Give one for each, and put a formula in brackets.");
        }
        for (int k = 0; k < spells.size(); k++) {
            Periods spell = spells.get(k);
            if (spell.first() < 0 || spell.last() < spell.first()) {
                throw shock.fault("The periods of " + name + " should count upward.");
            }
            calibration.add(new Step.Dated(name, spell.first(), spell.last(), values.get(k), shock.span()));
        }
    }

    /** Reads steady_state_model. Whether its names have values can be told only when the whole file is read. */
    List<Step.Assign> steadyFormulas(Token opening) {
        List<Step.Assign> formulas = new ArrayList<>();
        untilEnd(tokens, opening, () -> {
            if (tokens.at("[")) {
                throw new BeyondArithmetic(tokens.peek().span(), "a function with several results");
            }
            Token name = tokens.expect(Token.Kind.NAME, "The name of a variable");
            tokens.expect("=");
            boolean shadowsConstant =
                    formulas.stream().anyMatch(formula -> formula.name().matches("pi|eps"));
            FormulaParser.Context context =
                    (used, parser) -> shadowsConstant && used.text().matches("pi|eps")
                            ? Optional.of(new Expression.Name(used.text(), 0, used.span()))
                            : calibration.named(used, parser);
            formulas.add(new Step.Assign(name.text(), new FormulaParser(tokens, context).formula(), name.span()));
            tokens.expect(";");
        });
        return formulas;
    }

    /** Estimation is skipped, but some files give a parameter no other value than the one that estimation starts from. */
    void startingValues(Token opening) {
        List<String> taken = new ArrayList<>();
        untilEnd(tokens, opening, () -> {
            Token name = tokens.take();
            if (names.is(name.text(), Input.Kind.PARAMETER) && !calibration.knows(name.text()) && tokens.accept(",")) {
                // An entry with no starting value starts at the mean of its prior.
                if (tokens.peek().keyword().endsWith("_pdf")) {
                    tokens.take();
                    tokens.accept(",");
                }
                if (tokens.at("-") || tokens.peek().kind() == Token.Kind.NUMBER) {
                    calibration.assign(name, parser().formula());
                    taken.add(name.text());
                }
            }
            skipStatement(tokens, name);
        });
        if (taken.isEmpty()) {
            notices.skip(opening.span());
        } else {
            notices.add(
                    opening.span(),
                    "the file gives " + Format.some(taken, 4)
                            + " no other value than the start of an estimation, which is used.");
        }
    }

    private FormulaParser parser() {
        return new FormulaParser(tokens, calibration);
    }
}
