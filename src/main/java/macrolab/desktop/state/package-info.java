/** The open experiment, its results and the background work, which every view shares. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.state;

import org.apiguardian.api.API;
