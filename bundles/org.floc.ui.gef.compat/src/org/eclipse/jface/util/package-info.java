/** What GEF 3.2 calls and JFace no longer has. Only GEF sees it, and a newer GEF makes this fragment needless. */
package org.eclipse.jface.util;
