<catalog><uriSuffix uriSuffix="b.owl" uri="a\b.owl"/><delegateURI uriStartString="http:" catalog="absent.xml"/></catalog>
