/**
 * A model after McKay and Reis (2016), with a reconstructed calibration. Numbers in parentheses are the paper's
 * equations. Start at {@code Equations} for the aggregate economy and {@code Households} for the impatient. Tables have
 * a row for each type of impatient household and a column for each level of bonds.
 */
package macrolab.models.stabilizers;
