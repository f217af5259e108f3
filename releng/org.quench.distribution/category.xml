<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.quench.runtime.feature"/>
  <feature id="org.quench.components.feature"/>
  <feature id="org.quench.cli.feature"/>
</site>
