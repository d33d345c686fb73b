/** Output for consoles that are not Unicode. */
@API(status = API.Status.INTERNAL)
package macrolab.cli.console;

import org.apiguardian.api.API;
