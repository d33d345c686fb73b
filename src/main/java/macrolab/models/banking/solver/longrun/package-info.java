/** The households' problem on a grid, and the distribution that it leads to. */
@API(status = API.Status.INTERNAL)
package macrolab.models.banking.solver.longrun;

import org.apiguardian.api.API;
