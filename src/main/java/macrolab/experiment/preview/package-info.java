/** Charts between the solved positions of a slider. It works on reports as plain data, so no model knows of it. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.preview;

import org.apiguardian.api.API;
