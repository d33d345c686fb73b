/** Money in an economy of overlapping generations, whose offer curve bends back: section 3.5.3 of Feng (2009). */
package macrolab.models.monetaryolg;
