package macrolab.models.twoagents;

/** What the two agents consume, given the shock and the capital of each. */
interface Rule {
    double[] consumption(int z, double[] capital);
}
