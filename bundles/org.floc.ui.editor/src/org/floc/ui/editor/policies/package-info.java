/** How the parts of the diagram answer GEF's requests, and which handles they show. */
package org.floc.ui.editor.policies;
