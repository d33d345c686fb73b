/** One household's life. */
@API(status = API.Status.INTERNAL)
package macrolab.models.lifecycle.studies;

import org.apiguardian.api.API;
