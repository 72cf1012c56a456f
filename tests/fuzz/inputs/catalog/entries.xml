<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><group xml:base="sub/">
<uri name="http://example.org/c.owl" uri="../c%20d.owl"/>
<rewriteURI uriStartString="http://example.org/a/" rewritePrefix="file:/a/"/></group></catalog>
