/** An open plant, the edits made to it, and who is told of them. Everything here is used on the UI thread. */
package org.floc.ui.session;
