/** Checks by other methods, and comparisons with the paper. */
@API(status = API.Status.INTERNAL)
package macrolab.models.health.studies;

import org.apiguardian.api.API;
