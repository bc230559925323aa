<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Personas y entidades inventadas</title>
      </titleStmt>
      <publicationStmt>
        <p>Parte de la edición de muestra.</p>
      </publicationStmt>
      <notesStmt>
        <note type="invented">Inventado para la demostración y escrito por un modelo de lenguaje.</note>
      </notesStmt>
      <sourceDesc>
        <p>Ninguna ha existido.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <listPerson>
        <person xml:id="babia">
          <persName>Babia, Fulano de Tal y Cual, Marqués de</persName>
          <persName type="variant">Tal y Cual, Fulano de</persName>
          <note type="invented">Inventado. Cortesano distraído.</note>
        </person>
        <person xml:id="entelequia-padre">
          <persName>Entelequia, Mengano de (1560-1611)</persName>
          <note type="invented">Inventado. Alférez, padre de su homónimo.</note>
        </person>
        <person xml:id="entelequia-hijo">
          <persName>Entelequia, Mengano de (1588-1640)</persName>
          <note type="invented">Inventado. Agente en Flandes, hijo de su homónimo.</note>
        </person>
        <person xml:id="nenhures">
          <persName>Nenhures, Tristão de</persName>
          <note type="invented">Inventado. Mercader de Lisboa.</note>
        </person>
        <person xml:id="niebla">
          <persName>Niebla, Perengano de la, Fray</persName>
          <note type="invented">Inventado. Fraile erudito.</note>
        </person>
        <person xml:id="nonada">
          <persName>Nonada, Fulgencio de</persName>
          <note type="invented">Inventado. Librero.</note>
        </person>
        <person xml:id="nonesuch">
          <persName>Nonesuch, Barnaby</persName>
          <note type="invented">Inventado. Maestro de postas.</note>
        </person>
        <person xml:id="nullepart">
          <persName>Nullepart, Gaspard de</persName>
          <note type="invented">Inventado. Gacetero y traductor.</note>
        </person>
        <person xml:id="trasnubes">
          <persName>Trasnubes, Mencía de</persName>
          <persName type="variant">Mencía del Espejismo</persName>
          <note type="invented">Inventado. Viuda, y después monja.</note>
        </person>
        <person xml:id="valdequimera">
          <persName>Valdequimera, Zutano de</persName>
          <note type="invented">Inventado. Capitán.</note>
        </person>
      </listPerson>
      <listOrg>
        <org xml:id="mareantes">
          <orgName>Cofradía de los Mareantes de Jauja</orgName>
          <note type="invented">Inventado. Gremio de pescadores.</note>
        </org>
        <org xml:id="santa-quimera">
          <orgName>Monasterio de Santa Quimera</orgName>
          <note type="invented">Inventado. Casa de monjas.</note>
        </org>
      </listOrg>
    </body>
  </text>
</TEI>
