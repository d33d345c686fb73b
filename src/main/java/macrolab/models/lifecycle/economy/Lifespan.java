package macrolab.models.lifecycle.economy;

/** Gompertz's law of mortality, from the first job to a certain end. */
public record Lifespan(double deathRate, double deathRateGrowth) {
    public static final int FIRST_AGE = 25;
    public static final int LAST_AGE = 94;
    public static final int AGES = LAST_AGE - FIRST_AGE + 1;

    /** The chance of dying between an age and the next. */
    public double death(int age) {
        return age >= LAST_AGE ? 1 : Math.min(1, deathRate * Math.exp(deathRateGrowth * (age - 65)));
    }

    /** The newborn's share of a constant population. */
    public double births() {
        double years = 0;
        double alive = 1;
        for (int age = FIRST_AGE; age <= LAST_AGE; age++) {
            years += alive;
            alive *= 1 - death(age);
        }
        return 1 / years;
    }
}
