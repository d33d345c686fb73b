/** The unequal households of a model file: their long run, their responses and their paths. */
@API(status = API.Status.INTERNAL)
package macrolab.models.equations.households;

import org.apiguardian.api.API;
