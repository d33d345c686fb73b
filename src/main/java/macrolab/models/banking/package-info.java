/**
 * The economy of Díaz-Giménez, Prescott, Fitzgerald and Alvarez, "Banking in computable general equilibrium
 * economies" (1992). Equation numbers are the paper's; "Appendix II" is in Alvarez and Fitzgerald's technical
 * appendices. All rates here are per period and as fractions.
 *
 * <p>To read it beside the paper, in the rooms {@code economy} and {@code solver}: {@code BankRates} (section 3.3), {@code Budget} and {@code HouseholdProblem} (3.4),
 * {@code Decision} and {@code LawOfMotion} (3.5), {@code PrivateUtility} (4.5), {@code Welfare} (5).
 */
package macrolab.models.banking;
