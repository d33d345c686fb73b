/**
 * Health insurance in an economy of three ages, after chapter 2 of Feng (2009), whose equation numbers are used. Start
 * at {@code Decision} for the household and {@code PeriodAllocation} for the markets and the government. A period is 20 years.
 */
package macrolab.models.health;
