/** Controls, dialogs and styles that know nothing of experiments. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.controls;

import org.apiguardian.api.API;
