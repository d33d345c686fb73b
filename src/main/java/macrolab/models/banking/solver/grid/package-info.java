/** The asset grid, and the index of households' states on it. */
@API(status = API.Status.INTERNAL)
package macrolab.models.banking.solver.grid;

import org.apiguardian.api.API;
