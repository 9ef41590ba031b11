/** What a kind of unit writes its equations with. */
package org.floc.engine.unit;
