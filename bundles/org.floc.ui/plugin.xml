<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.floc.ui.internal.IdeApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.floc.ui.application" name="%product">
      <property name="appName" value="Floc"/>
      <property name="windowImages" value="icons/floc.svg"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.floc.ui.light" label="%light" basestylesheeturi="css/light.css"/>
    <theme id="org.floc.ui.dark" label="%dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.floc.ui.perspective" name="%perspective" class="org.floc.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.floc.ui.problems" name="%problems" icon="icons/problems.svg"
        class="org.floc.ui.internal.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%file">
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="edit" label="%edit">
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
      </menu>
      <menu id="view" label="%view">
        <separator name="views"/>
      </menu>
      <separator name="additions"/>
      <menu id="help" label="%help"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.floc.ui.edit">
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
