/** A textbook HANK economy: one asset, sticky wages and public debt. */
package macrolab.models.hank;
