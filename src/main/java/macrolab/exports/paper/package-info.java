/** A paper's own figures and tables: its list, and the calibration. */
@API(status = API.Status.INTERNAL)
package macrolab.exports.paper;

import org.apiguardian.api.API;
