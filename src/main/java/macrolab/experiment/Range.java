package macrolab.experiment;

/** The numbers between two finite ends, each of which may be left out. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    /** An end this far out is there only to keep numbers finite. */
    private static final double UNBOUNDED = 1e100;

    public static Range closed(double low, double high) {
        return new Range(low, true, high, true);
    }

    public static Range open(double low, double high) {
        return new Range(low, false, high, false);
    }

    /** Above the low end, up to and including the high one. */
    public static Range above(double low, double high) {
        return new Range(low, false, high, true);
    }

    public boolean contains(double number) {
        return (lowIncluded ? number >= low : number > low) && (highIncluded ? number <= high : number < high);
    }

    @Override
    public String toString() {
        if (high >= UNBOUNDED) {
            return low <= -UNBOUNDED ? "of any ordinary size" : "of at least " + Format.exact(low);
        } else if (lowIncluded && highIncluded) {
            return "from " + Format.exact(low) + " to " + Format.exact(high);
        }
        return (lowIncluded ? "at least " : "above ")
                + Format.exact(low)
                + (highIncluded ? " and at most " : " and below ")
                + Format.exact(high);
    }
}
