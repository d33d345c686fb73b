package macrolab.language.contents;

import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Tape;
import macrolab.language.text.Span;

/**
 * One equation of the model block.
 *
 * @param number from 1, in the file's order
 * @param name its name tag; may be empty
 * @param residual the left side minus the right
 * @param steadyResidual the same, unless the file gives a [static] equation in its place
 */
public record Equation(
        int number, String name, Expression left, Expression right, Span span, Tape residual, Tape steadyResidual) {}
