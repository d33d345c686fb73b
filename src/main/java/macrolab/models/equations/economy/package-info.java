/** A model file's calibration and equations, as numbers and as systems to solve. */
@API(status = API.Status.INTERNAL)
package macrolab.models.equations.economy;

import org.apiguardian.api.API;
