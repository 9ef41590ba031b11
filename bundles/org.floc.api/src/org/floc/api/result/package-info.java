/** The few shapes that results have. Views, exports and reports draw shapes, and know no solver. */
package org.floc.api.result;
