package macrolab.models.banking.solver.longrun;

import macrolab.experiment.Recent;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.numerics.Monitor;

/**
 * Solves long runs on a grid that is long enough, and remembers the recent ones, so that dragging a reform does not
 * solve the baseline again. A result depends on its request alone, never on what was solved before.
 */
public final class LongRuns {
    private static final int STATES_REMEMBERED = 500_000;

    /**
     * What a long run depends on.
     *
     * @param first the shortest grid to try
     */
    public record Request(Economy economy, GridRule rule, Method method, AssetGrid first) {}

    private final Recent<Request, LongRun> recent =
            new Recent<>(STATES_REMEMBERED, longRun -> longRun.space().size());

    public LongRun solve(Request request, Monitor monitor) {
        return recent.get(request, () -> new Lengthening(request, monitor).solve());
    }
}
