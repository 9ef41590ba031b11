<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.searchMethods">
    <method id="my-name" name="My name" description="Searches for one objective, near the plant as it is."
        class="org.example.myname.MyNameSearch"/>
  </extension>
</plugin>
