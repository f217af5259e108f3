<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.quench.components.feature" label="Quench algorithms, operators and problems" version="0.1.0.qualifier" provider-name="Quench">
  <plugin id="org.quench.algorithm.ea1p1" version="0.0.0"/>
  <plugin id="org.quench.algorithm.hc" version="0.0.0"/>
  <plugin id="org.quench.algorithm.hc2" version="0.0.0"/>
  <plugin id="org.quench.algorithm.portfolio" version="0.0.0"/>
  <plugin id="org.quench.algorithm.pr" version="0.0.0"/>
  <plugin id="org.quench.algorithm.rs" version="0.0.0"/>
  <plugin id="org.quench.algorithm.sa" version="0.0.0"/>
  <plugin id="org.quench.algorithm.tabu" version="0.0.0"/>
  <plugin id="org.quench.operator.criticalpath" version="0.0.0"/>
  <plugin id="org.quench.operator.dispatch" version="0.0.0"/>
  <plugin id="org.quench.operator.insert" version="0.0.0"/>
  <plugin id="org.quench.operator.nswap" version="0.0.0"/>
  <plugin id="org.quench.operator.relink" version="0.0.0"/>
  <plugin id="org.quench.operator.reverse" version="0.0.0"/>
  <plugin id="org.quench.operator.sequence" version="0.0.0"/>
  <plugin id="org.quench.operator.shuffle" version="0.0.0"/>
  <plugin id="org.quench.operator.swap" version="0.0.0"/>
  <plugin id="org.quench.operator.umda" version="0.0.0"/>
  <plugin id="org.quench.problem.jobshop" version="0.0.0"/>
  <plugin id="org.quench.space.permutation" version="0.0.0"/>
  <plugin id="org.quench.space.shop" version="0.0.0"/>
</feature>
