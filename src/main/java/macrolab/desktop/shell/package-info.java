/** The window, its menus and its files. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.shell;

import org.apiguardian.api.API;
