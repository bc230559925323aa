<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Bibliografía inventada</title>
      </titleStmt>
      <publicationStmt>
        <p>Parte de la edición de muestra.</p>
      </publicationStmt>
      <notesStmt>
        <note type="invented">Inventado para la demostración y escrito por un modelo de lenguaje.</note>
      </notesStmt>
      <sourceDesc>
        <p>Ninguna de estas obras existe.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <listBibl>
        <bibl xml:id="apocrifo-1935"><author>Apócrifo, Anselmo</author>, <title>Papeles que nunca hubo</title>, <pubPlace>Jauja</pubPlace>, <date when="1935">1935</date>. Obra inventada.</bibl>
        <bibl xml:id="fingida-1974"><author>Fingida, Filomena</author>, <title>El correo imaginario</title>, <pubPlace>Babia</pubPlace>, <date when="1974">1974</date>. Obra inventada.</bibl>
      </listBibl>
    </body>
  </text>
</TEI>
