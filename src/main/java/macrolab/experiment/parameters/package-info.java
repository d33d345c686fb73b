/** Short declarations of parameters, and those that models share. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.parameters;

import org.apiguardian.api.API;
