/** Solves a case as far as it can: its long run, its transition and its welfare. */
@API(status = API.Status.INTERNAL)
package macrolab.models.health.solver;

import org.apiguardian.api.API;
