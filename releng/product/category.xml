<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.floc.core.feature"><category name="floc"/></feature>
  <feature id="org.floc.ide.feature"><category name="floc"/></feature>
  <category-def name="floc" label="Floc"/>
</site>
