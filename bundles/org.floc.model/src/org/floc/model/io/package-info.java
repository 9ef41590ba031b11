/** Reads and writes plant files. Reading touches nothing but the file itself; writing is all or nothing. */
package org.floc.model.io;
