/**
 * The economies of Aiyagari (1994) and Huggett (1993): the same households, in two markets. Start at {@code Period} for
 * the household's problem, {@code Equilibrium} for the steady state and {@code Transition} for what follows a reform.
 * Tables have a row for each income state e and a column for each asset level a.
 */
package macrolab.models.bewley;
