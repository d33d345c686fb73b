/** What a model file says, as checked data. Nothing here is solved or executed. */
@API(status = API.Status.INTERNAL)
package macrolab.language.contents;

import org.apiguardian.api.API;
