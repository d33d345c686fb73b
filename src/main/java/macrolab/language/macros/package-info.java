/** The @# directives, which run before anything else is read. */
@API(status = API.Status.INTERNAL)
package macrolab.language.macros;

import org.apiguardian.api.API;
