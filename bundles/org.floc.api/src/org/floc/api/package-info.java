/** What a plug-in implements and declares, and the {@link org.floc.api.Catalog} of what is installed. */
package org.floc.api;
