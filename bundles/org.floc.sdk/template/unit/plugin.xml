<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.units">
    <unit id="my-name" class="org.example.myname.MyNameUnit"/>
  </extension>
</plugin>
