/** When a reform is in force, for every model that has transitions. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.timing;

import org.apiguardian.api.API;
