<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="el" point="org.protege.editor.owl.inference_reasonerfactory">
    <name value="elsat (OWL 2 EL)"/>
    <class value="elsat.protege.ReasonerInfo"/>
  </extension>
  <extension id="dl" point="org.protege.editor.owl.inference_reasonerfactory">
    <name value="elsat (OWL 2 DL)"/>
    <class value="elsat.protege.ReasonerInfo"/>
  </extension>
</plugin>
