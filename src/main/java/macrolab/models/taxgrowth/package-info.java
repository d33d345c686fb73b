/** Growth with a capital tax that falls as capital rises: section 3.4.3 of Feng (2009). It has no continuous policy function. */
package macrolab.models.taxgrowth;
