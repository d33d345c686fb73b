/** The editor of a model file: its text, its faults and its typeset equations. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.source;

import org.apiguardian.api.API;
