/** From the bytes of a text file, a workbook or an archive to cells of text. */
@API(status = API.Status.INTERNAL)
package macrolab.files.cells;

import org.apiguardian.api.API;
