/** Dynamic programs whose choice is a real number. Values are linear between grid points, so a choice between two points is a lottery over them. */
@API(status = API.Status.INTERNAL)
package macrolab.numerics.continuous;

import org.apiguardian.api.API;
