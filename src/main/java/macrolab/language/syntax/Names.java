package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.language.contents.Symbol;
import macrolab.language.expressions.Input;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;
import org.apache.commons.lang3.StringUtils;

/** The declared names of a file, and the statements that declare them. */
final class Names {
    /** A forgotten semicolon would otherwise make these into names. */
    private static final Set<String> RESERVED =
            Set.of("var", "varexo", "parameters", "model", "end", "initval", "shocks");

    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Set<String> predetermined = new HashSet<>();

    /** Reads the list after var, varexo or parameters. */
    void declare(Tokens tokens, Input.Kind kind) {
        if (tokens.at("(")) {
            throw tokens.peekSecond()
                    .fault(
                            "Options on a declaration, such as log or deflator, are not supported. Write the model in stationary variables.");
        }
        while (!tokens.accept(";")) {
            Token name = nextOfList(tokens);
            String tex = tokens.peek().kind() == Token.Kind.TEX ? tokens.take().text() : "";
            String longName = tokens.accept("(") ? tags(tokens, ")").getOrDefault("long_name", "") : "";
            Symbol earlier = symbols.putIfAbsent(
                    name.text(), new Symbol(name.text(), kind, tidy(tex), tidy(longName), name.span()));
            if (earlier != null && earlier.kind() != kind) {
                throw name.fault(name.quoted() + " is already declared as a "
                        + earlier.kind().noun() + ".");
            }
            tokens.accept(",");
        }
    }

    private static String tidy(String text) {
        return StringUtils.abbreviate(StringUtils.normalizeSpace(Format.printable(text)), "…", 200);
    }

    private static Token nextOfList(Tokens tokens) {
        Token next = tokens.peek();
        boolean startsStatement = RESERVED.contains(next.keyword())
                || (next.startsLine() && tokens.peekSecond().is("="));
        if (startsStatement || tokens.atEnd()) {
            tokens.expect(";");
        }
        return tokens.expect(Token.Kind.NAME, "A name of plain letters, digits and underscores");
    }

    /** Pairs such as name='Euler', up to a closing bracket. A key may stand alone. */
    static Map<String, String> tags(Tokens tokens, String closing) {
        Map<String, String> tags = new HashMap<>();
        do {
            String key = tokens.expect(Token.Kind.NAME, "The name of a tag").keyword();
            tags.put(
                    key,
                    tokens.accept("=")
                            ? tokens.expect(Token.Kind.STRING, "A text in quotes")
                                    .text()
                            : "");
        } while (tokens.accept(","));
        tokens.expect(closing);
        return tags;
    }

    /** The names up to the semicolon. */
    static List<Token> list(Tokens tokens) {
        List<Token> listed = new ArrayList<>();
        while (!tokens.accept(";")) {
            listed.add(nextOfList(tokens));
            tokens.accept(",");
        }
        return listed;
    }

    void readPredetermined(Tokens tokens) {
        list(tokens).forEach(name -> predetermined.add(require(name, Input.Kind.VARIABLE)));
    }

    boolean predetermined(String name) {
        return predetermined.contains(name);
    }

    /** Reads what follows change_type. */
    void changeKind(Tokens tokens) {
        tokens.expect("(");
        Token word = tokens.take();
        tokens.expect(")");
        Input.Kind kind =
                word.is("var") ? Input.Kind.VARIABLE : word.is("parameters") ? Input.Kind.PARAMETER : Input.Kind.SHOCK;
        for (Token name : list(tokens)) {
            Symbol old = find(name.text()).orElseThrow(() -> name.fault(Spelling.unknown("name", name.text(), all())));
            symbols.put(old.name(), new Symbol(old.name(), kind, old.tex(), old.longName(), old.span()));
        }
    }

    /** The name, if it is declared as this kind. */
    String require(Token name, Input.Kind kind) {
        if (is(name.text(), kind)) {
            return name.text();
        }
        throw name.fault(find(name.text())
                .map(symbol ->
                        name.quoted() + " is a " + symbol.kind().noun() + ", and a " + kind.noun() + " is needed here.")
                .orElseGet(() -> Spelling.unknown(kind.noun(), name.text(), namesOf(kind))));
    }

    void add(Symbol symbol) {
        symbols.put(symbol.name(), symbol);
    }

    void remove(Symbol symbol) {
        symbols.remove(symbol.name());
    }

    Optional<Symbol> find(String name) {
        return Optional.ofNullable(symbols.get(name));
    }

    boolean has(String name) {
        return symbols.containsKey(name);
    }

    boolean is(String name, Input.Kind kind) {
        return find(name).filter(symbol -> symbol.kind() == kind).isPresent();
    }

    Set<String> all() {
        return symbols.keySet();
    }

    List<Symbol> of(Input.Kind kind) {
        return symbols.values().stream().filter(symbol -> symbol.kind() == kind).toList();
    }

    List<String> namesOf(Input.Kind kind) {
        return of(kind).stream().map(Symbol::name).toList();
    }
}
