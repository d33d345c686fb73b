package macrolab.models.equations.economy;

import java.util.List;
import java.util.Optional;
import macrolab.numerics.perturbation.DecisionRule;

/**
 * Everything that is given about a perfect-foresight path.
 *
 * @param periods for each, its parameters and shocks; their variables are not used
 * @param end what follows the path, and what STEADY_STATE means
 * @param closing if present, the economy follows this rule after the path; otherwise it is at its end at once
 */
public record Course(
        Past past, List<Point> periods, List<Plan.Hold> holds, Point end, Optional<DecisionRule> closing) {}
