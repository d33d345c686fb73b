/** The search for ways out of a case with no answer. It works for any model. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.remedies;

import org.apiguardian.api.API;
