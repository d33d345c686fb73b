/** Exhibits as files: one at a time, or a whole report as a folder. Both fronts export through here. */
package macrolab.exports;
