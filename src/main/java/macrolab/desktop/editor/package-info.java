/** The sheet of parameters and its sliders. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.editor;

import org.apiguardian.api.API;
