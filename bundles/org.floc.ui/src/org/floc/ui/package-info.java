/**
 * What every part of the IDE shares: the ids of its views, and commands. Other bundles add menus after
 * {@code additions} in {@code menu:org.eclipse.ui.main.menu}, views to {@code menu:view?after=views}, and buttons after
 * {@code additions} in {@code toolbar:org.eclipse.ui.main.toolbar}.
 */
package org.floc.ui;
