/** The manual, in a window of its own. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.manual;

import org.apiguardian.api.API;
