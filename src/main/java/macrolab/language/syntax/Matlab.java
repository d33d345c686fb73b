package macrolab.language.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.text.SourceException;
import macrolab.language.text.Span;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;

/**
 * Sorts the MATLAB in a file, and runs none of it. Arithmetic on single numbers joins the calibration, what cannot change
 * a result is skipped, and the rest is refused.
 */
final class Matlab {
    /** Commands that print, draw, save or tidy up. */
    private static final Set<String> HARMLESS =
            Set.of(("addpath assert axis bar beep box cd clc clear clearvars clf close "
                            + "delete diary disp display drawnow dyn_saveas dyntable echo fclose fflush figure format fprintf global "
                            + "grid hold legend mkdir more orient path pause pkg plot print printf rand randn rmpath rng save saveas "
                            + "set set_dynare_seed sgtitle sprintf subplot tic title toc warning who whos xlabel xlim ylabel ylim")
                    .split(" "));

    private static final Set<String> OPENS = Set.of("if", "for", "parfor", "while", "switch", "try");
    private static final Set<String> CONTINUES = Set.of("else", "elseif", "case", "otherwise", "catch");
    private static final Set<String> CLOSES =
            Set.of("end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch");
    private static final Pattern RUNS_CODE =
            Pattern.compile("\\b(eval|evalc|evalin|feval|assignin|set_param_value)\\s*\\(");

    private final Names names;
    private final Calibration calibration;
    private final Options options;
    private final Notices notices;
    private final Deque<Token> open = new ArrayDeque<>();

    Matlab(Names names, Calibration calibration, Options options, Notices notices) {
        this.names = names;
        this.calibration = calibration;
        this.options = options;
        this.notices = notices;
    }

    /** Reads from the next token to the end of its line. */
    void line(Tokens tokens) {
        MatlabLine line = MatlabLine.at(tokens.text(), tokens.peek().start());
        line.statements().forEach(statement -> statement(tokens, statement));
        tokens.resumeAt(line.end());
    }

    /** Whether an if or a loop is open. */
    boolean branching() {
        return !open.isEmpty();
    }

    /** The fault of anything that the model needs from inside the open if or loop. */
    SourceException branchFault() {
        Token opening = open.getLast();
        return opening.fault("The model depends on this MATLAB “" + opening.text() + "”, which Macrolab never runs. "
                + "Choose with @#if, and vary a parameter with a sweep.");
    }

    private void statement(Tokens all, MatlabLine.Statement statement) {
        Tokens tokens = all.part(statement.start(), statement.end());
        if (tokens.atEnd()) {
            return;
        }
        Token first = tokens.take();
        Span whole = all.span(first.start(), statement.end());
        if (first.is("set_param_value")) {
            setParameter(tokens, whole);
            return;
        } else if (RUNS_CODE
                .matcher(all.text())
                .region(first.start(), statement.end())
                .find()) {
            throw refusal(whole);
        } else if (OPENS.contains(first.text()) || CONTINUES.contains(first.text()) || CLOSES.contains(first.text())) {
            control(first, tokens, statement);
        } else if (statement.equals() >= 0 && !HARMLESS.contains(tokens.at("=") ? "" : first.text())) {
            assignment(first, tokens, whole);
            return;
        } else if (first.text().equals("load")) {
            calibration.loseHelpers(
                    new SourceException(
                            whole,
                            "The model needs values that this line may load, and Macrolab reads no MATLAB data. Write the numbers in its place."));
        } else if (!onlyShows(first) && !first.is("-") && first.kind() != Token.Kind.NUMBER) {
            throw unknownCommand(first, whole);
        }
        notices.skip(first.span());
    }

    /** A check that stops MATLAB with a message changes no number, and nor does a value that is only displayed. */
    private boolean onlyShows(Token first) {
        String word = first.text();
        return HARMLESS.contains(word)
                || calibration.knows(word)
                || names.has(word)
                || word.matches("M_|oo_|options_")
                || (word.equals("error") && branching());
    }

    private void control(Token word, Tokens rest, MatlabLine.Statement statement) {
        if (OPENS.contains(word.text())) {
            open.push(word);
        } else if (open.isEmpty()) {
            throw word.fault("This " + word.quoted() + " closes nothing.");
        } else if (CLOSES.contains(word.text())) {
            open.pop();
        }
        if (statement.equals() >= 0 && branching()) {
            // A loop's counter, or a statement that shares the line.
            loseTargets(rest, branchFault());
        }
    }

    private void assignment(Token target, Tokens tokens, Span whole) {
        if (target.is("options_") && tokens.accept(".")) {
            options.readField(tokens, branching());
            notices.skip(target.span());
        } else if (target.text().matches("M_|oo_|options_|ys0_|ex0_")) {
            throw refusal(whole);
        } else if (names.has(target.text()) && calibration.knows(target.text())) {
            notices.add(
                    target.span(),
                    "Dynare takes this whole line as MATLAB, so " + target.text()
                            + " keeps its earlier value. To change it, start a new line.");
        } else if (target.isName() && tokens.accept("=")) {
            assign(target, tokens);
        } else {
            SourceException fault = new BeyondArithmetic(whole, "this assignment").fault();
            if (target.isName()) {
                calibration.lose(target.text(), fault);
            } else if (target.is("[")) {
                loseTargets(tokens, fault);
            } else {
                throw unknownCommand(target, whole);
            }
            notices.skip(target.span());
        }
    }

    private void loseTargets(Tokens tokens, SourceException why) {
        while (!tokens.atEnd() && !tokens.at("=")) {
            Token token = tokens.take();
            if (token.text().matches("M_|oo_|options_")) {
                throw refusal(token.span());
            } else if (token.isName() && !names.has(token.text())) {
                calibration.lose(token.text(), why);
            }
        }
    }

    private void assign(Token target, Tokens tokens) {
        SourceException fault;
        try {
            Expression value = arithmetic(tokens);
            if (tokens.atEnd() && !branching()) {
                calibration.assign(target, value);
                return;
            }
            fault = branching()
                    ? branchFault()
                    : new BeyondArithmetic(tokens.peek().span(), tokens.peek().quoted()).fault();
        } catch (BeyondArithmetic e) {
            fault = e.fault();
        } catch (SourceException e) {
            fault = e;
        }
        calibration.lose(target.text(), fault);
        notices.skip(target.span());
    }

    private Expression arithmetic(Tokens tokens) {
        FormulaParser.Context context = new FormulaParser.Context() {
            @Override
            public Optional<Expression> named(Token name, FormulaParser parser) {
                return calibration.named(name, parser);
            }

            @Override
            public boolean chainsPowers() {
                return true;
            }
        };
        return new FormulaParser(tokens, context).formula();
    }

    private void setParameter(Tokens tokens, Span whole) {
        if (!tokens.accept("(")
                || tokens.peek().kind() != Token.Kind.STRING
                || !tokens.peekSecond().is(",")) {
            throw refusal(whole);
        }
        Token name = tokens.take();
        names.require(name, Input.Kind.PARAMETER);
        tokens.take();
        try {
            Expression value = arithmetic(tokens);
            tokens.expect(")");
            calibration.assign(name, value);
        } catch (BeyondArithmetic e) {
            calibration.lose(name.text(), e.fault());
        }
        if (branching()) {
            calibration.lose(name.text(), branchFault());
        }
    }

    private static SourceException unknownCommand(Token first, Span whole) {
        if (!first.isName()) {
            first.refuseIfASlip();
            return first.fault("No statement starts with " + first.quoted() + ".");
        }
        return Commands.resembling(first.keyword())
                .map(command ->
                        first.fault("There is no command " + first.quoted() + ". Did you mean " + command + "?"))
                .orElseGet(() -> refusal(whole));
    }

    private static SourceException refusal(Span where) {
        return new SourceException(
                where,
                "This is MATLAB that could change the results, and Macrolab never runs any. "
                        + "Delete the line, or write what it does as plain assignments.");
    }
}
