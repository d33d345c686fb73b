package macrolab.numerics.perturbation;

/**
 * A variable or a shock at a date.
 *
 * @param lead periods ahead; negative for a lag
 */
public record Term(boolean shock, int index, int lead) {
    Term at(int otherLead) {
        return new Term(shock, index, otherLead);
    }
}
