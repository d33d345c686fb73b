/** Presenting and recording lessons. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.teaching;

import org.apiguardian.api.API;
