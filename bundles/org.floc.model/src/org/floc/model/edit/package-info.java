/** Makes plants and their parts, and turns their lists and cycles into maps and text. */
package org.floc.model.edit;
