/**
 * The window. Classes named {@code …Model} hold state and expose it as read-only properties; views bind to them and
 * hold none of their own.
 */
package macrolab.desktop;
