<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.floc.api.controllers">
    <controller id="my-name" name="My name"
        description="Moves its outputs at a rate that is proportional to the error."
        class="org.example.myname.MyNameController"/>
  </extension>
</plugin>
