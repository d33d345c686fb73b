/** Growth with two agents who take turns to work: section 3.4.4 of Feng (2009). */
package macrolab.models.twoagents;
