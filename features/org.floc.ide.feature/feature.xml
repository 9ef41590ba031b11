<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.floc.ide.feature" label="Floc IDE" version="0.1.0.qualifier" provider-name="Floc">
  <requires>
    <import feature="org.floc.core.feature"/>
  </requires>

  <plugin id="org.floc.ui" version="0.0.0"/>
  <plugin id="org.floc.ui.editor" version="0.0.0"/>
  <plugin id="org.floc.ui.gef.compat" version="0.0.0"/>
  <plugin id="org.floc.ui.results" version="0.0.0"/>

  <!-- The workbench, and what it needs at run time although no manifest requires it. -->
  <plugin id="org.eclipse.ui" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
