package macrolab.language.expressions;

/**
 * A number that a {@link Tape} reads.
 *
 * @param index its place among the names of its kind
 * @param lead periods ahead; 0 for a parameter and inside STEADY_STATE
 * @param steady whether it stands inside STEADY_STATE
 */
public record Input(Kind kind, int index, int lead, boolean steady) {
    /** What a name is declared as. */
    public enum Kind {
        VARIABLE("variable"),
        SHOCK("shock"),
        PARAMETER("parameter");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }

        public String noun() {
            return noun;
        }
    }

    /** Whether it is a variable at some date. */
    public boolean datedVariable() {
        return kind == Kind.VARIABLE && !steady;
    }

    /** Whether it is a shock at some date. */
    public boolean datedShock() {
        return kind == Kind.SHOCK && !steady;
    }
}
