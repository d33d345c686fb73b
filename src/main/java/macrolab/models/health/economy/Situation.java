package macrolab.models.health.economy;

/**
 * A household on entering a period.
 *
 * @param resources its endowment if young, and otherwise its savings with their interest
 * @param health at the end of the period before
 */
public record Situation(Age age, boolean highRisk, double resources, double health) {}
