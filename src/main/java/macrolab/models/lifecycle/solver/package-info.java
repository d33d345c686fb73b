/** The long run, the news, the transition, the public budget and welfare. */
@API(status = API.Status.INTERNAL)
package macrolab.models.lifecycle.solver;

import org.apiguardian.api.API;
