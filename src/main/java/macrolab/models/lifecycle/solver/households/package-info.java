/** The households' problem, age by age, and the way a cohort moves through it. */
@API(status = API.Status.INTERNAL)
package macrolab.models.lifecycle.solver.households;

import org.apiguardian.api.API;
