<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.quench.components.feature" label="Quench algorithms, operators and problems" version="0.1.0.qualifier" provider-name="Quench">
  <plugin id="org.quench.algorithm.hc" version="0.0.0"/>
  <plugin id="org.quench.algorithm.sa" version="0.0.0"/>
  <plugin id="org.quench.operator.shuffle" version="0.0.0"/>
  <plugin id="org.quench.operator.swap" version="0.0.0"/>
  <plugin id="org.quench.problem.jobshop" version="0.0.0"/>
  <plugin id="org.quench.space.permutation" version="0.0.0"/>
  <plugin id="org.quench.space.shop" version="0.0.0"/>
</feature>
