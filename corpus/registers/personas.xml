<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Personas</title>
      </titleStmt>
      <publicationStmt>
        <p>Parte de la edición de muestra.</p>
      </publicationStmt>
      <sourceDesc>
        <p>Da un identificador, para las transcripciones, a quien ya tiene registro de autoridad en marc/autoridades.mrk.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <listPerson>
        <person xml:id="conde-de-gondomar">
          <persName>Gondomar, Diego Sarmiento de Acuña, Conde de</persName>
        </person>
      </listPerson>
    </body>
  </text>
</TEI>
