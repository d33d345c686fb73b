/** The text of a model file: places in it, its tokens, its limits and its faults. */
@API(status = API.Status.INTERNAL)
package macrolab.language.text;

import org.apiguardian.api.API;
