package macrolab.language.macros;

import static java.util.stream.Collectors.joining;

import java.util.List;
import macrolab.experiment.Format;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;

/** What a macro expression gives. */
sealed interface MacroValue {
    /** As @{…} writes it. */
    String written();

    /** The items and characters in it, at all levels. */
    default int size() {
        return 1;
    }

    /** The levels of lists in it. */
    default int depth() {
        return 0;
    }

    record Real(double number) implements MacroValue {
        public Real {
            number += 0.0; // Turns −0 into 0, so that equal numbers compare equal.
        }

        @Override
        public String written() {
            return Format.significant(number, 15);
        }
    }

    record Truth(boolean holds) implements MacroValue {
        @Override
        public String written() {
            return Boolean.toString(holds);
        }
    }

    record Text(String written) implements MacroValue {
        @Override
        public int size() {
            return 1 + written.length();
        }
    }

    /** An array, or a tuple. */
    record Items(List<MacroValue> items, boolean tuple, int size, int depth) implements MacroValue {
        static Items of(List<MacroValue> items, boolean tuple, Span where) {
            long size = 1 + items.stream().mapToLong(MacroValue::size).sum();
            int depth = 1 + items.stream().mapToInt(MacroValue::depth).max().orElse(0);
            SourceLimit.MACRO_ITEMS.check((double) size, where);
            SourceLimit.NESTING.check(depth, where);
            return new Items(List.copyOf(items), tuple, (int) size, depth);
        }

        @Override
        public String written() {
            return items.stream().map(MacroValue::written).collect(joining(", ", tuple ? "(" : "[", tuple ? ")" : "]"));
        }
    }

    default double number(Span where) {
        if (this instanceof Truth truth) {
            return truth.holds() ? 1 : 0;
        } else if (this instanceof Real real) {
            return real.number();
        }
        throw new SourceException(where, "The macro needs a number here, and has “" + Format.brief(written()) + "”.");
    }

    default boolean holds(Span where) {
        return number(where) != 0;
    }

    default List<MacroValue> items(Span where) {
        if (this instanceof Items list) {
            return list.items();
        }
        throw new SourceException(where, "The macro needs an array here, and has “" + Format.brief(written()) + "”.");
    }
}
