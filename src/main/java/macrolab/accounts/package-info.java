/** Calibration data: sector balance sheets and the government's budget, from a user's files. */
package macrolab.accounts;
