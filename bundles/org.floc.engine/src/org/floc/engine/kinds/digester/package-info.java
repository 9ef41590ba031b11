/** The anaerobic digester. */
package org.floc.engine.kinds.digester;
