package macrolab.language.contents;

import macrolab.language.expressions.Tape;
import macrolab.language.text.Span;

/**
 * A parameter that is chosen so that an equation holds in the steady state.
 *
 * @param gap the target's left side minus its right
 */
public record SteadyTarget(String parameter, Tape gap, Span span) {}
