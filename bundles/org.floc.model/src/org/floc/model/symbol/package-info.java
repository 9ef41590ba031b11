/** The symbols of elements as data, which the editor and the report both draw. */
package org.floc.model.symbol;
