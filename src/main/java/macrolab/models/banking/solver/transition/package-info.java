/** The economy date by date, after a reform or along aggregate shocks. */
@API(status = API.Status.INTERNAL)
package macrolab.models.banking.solver.transition;

import org.apiguardian.api.API;
