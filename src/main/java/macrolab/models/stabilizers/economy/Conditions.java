package macrolab.models.stabilizers.economy;

import macrolab.numerics.MarkovChain;

/**
 * What impatient households face in one quarter.
 *
 * @param interest I_(t−1), which is paid now
 * @param discount β̂, from this quarter to the next
 * @param chain between types, from this quarter to the next
 */
public record Conditions(double inflation, double interest, double wage, double discount, MarkovChain chain) {}
