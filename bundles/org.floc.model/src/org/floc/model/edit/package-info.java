/** Makes plants and their parts, and changes them by path. */
package org.floc.model.edit;
