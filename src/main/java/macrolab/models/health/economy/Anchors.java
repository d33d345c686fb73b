package macrolab.models.health.economy;

/**
 * What a reform takes from its baseline, in goods. The baseline solves for them.
 *
 * @param topIncome the income that scales the progressive tax
 * @param purchases G, for each young household
 */
public record Anchors(double gdpPerHead, double topIncome, double purchases) {}
