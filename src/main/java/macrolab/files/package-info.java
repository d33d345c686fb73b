/** Reading and writing scenarios, results and tables. */
package macrolab.files;
