/** A model that is given as the text of a Dynare file. */
@API(status = API.Status.INTERNAL)
package macrolab.models.equations;

import org.apiguardian.api.API;
