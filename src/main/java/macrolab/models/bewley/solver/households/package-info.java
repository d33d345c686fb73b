/** The households' problem at given prices, by several methods. */
@API(status = API.Status.INTERNAL)
package macrolab.models.bewley.solver.households;

import org.apiguardian.api.API;
