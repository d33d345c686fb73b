/** Solves a case as far as it can, and says in the model's own names what stops it. */
@API(status = API.Status.INTERNAL)
package macrolab.models.equations.solver;

import org.apiguardian.api.API;
