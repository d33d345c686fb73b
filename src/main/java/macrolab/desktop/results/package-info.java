/** Pages of charts, and what can be done to a chart. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.results;

import org.apiguardian.api.API;
