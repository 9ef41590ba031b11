/** Kinds of element: what each declares, and which are installed. */
package org.floc.model.kind;
