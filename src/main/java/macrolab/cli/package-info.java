/** The command line. */
package macrolab.cli;
