<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="demo-1-7" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Carta de fray Perengano de la Niebla a Diego Sarmiento de Acuña</title>
      </titleStmt>
      <publicationStmt>
        <p>Parte de la edición de muestra.</p>
      </publicationStmt>
      <notesStmt>
        <note type="invented">Inventado para la demostración y escrito por un modelo de lenguaje.</note>
      </notesStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier>
            <repository>Biblioteca Imaginaria</repository>
            <idno>DEMO/1, doc. 7</idno>
          </msIdentifier>
        </msDesc>
        <listWit>
          <witness xml:id="O">El original, DEMO/1, doc. 7.</witness>
          <witness xml:id="C">La copia del siglo XVIII, DEMO/1, doc. 24.</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="f1r" n="1r" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-7/1r.jpg"/>
      <zone xml:id="f1r-1" ulx="573" uly="210" lrx="826" lry="278"/>
      <zone xml:id="f1r-2" ulx="200" uly="314" lrx="1163" lry="382"/>
      <zone xml:id="f1r-3" ulx="140" uly="394" lrx="974" lry="462"/>
      <zone xml:id="f1r-4" ulx="140" uly="474" lrx="935" lry="542"/>
      <zone xml:id="f1r-5" ulx="140" uly="554" lrx="907" lry="622"/>
      <zone xml:id="f1r-6" ulx="200" uly="658" lrx="1116" lry="726"/>
      <zone xml:id="f1r-7" ulx="140" uly="738" lrx="1129" lry="806"/>
      <zone xml:id="f1r-8" ulx="140" uly="818" lrx="1023" lry="886"/>
      <zone xml:id="f1r-9" ulx="140" uly="898" lrx="988" lry="966"/>
      <zone xml:id="f1r-10" ulx="140" uly="978" lrx="1029" lry="1046"/>
      <zone xml:id="f1r-11" ulx="140" uly="1058" lrx="904" lry="1126"/>
      <zone xml:id="f1r-12" ulx="200" uly="1162" lrx="984" lry="1230"/>
      <zone xml:id="f1r-13" ulx="140" uly="1242" lrx="514" lry="1310"/>
      <zone xml:id="f1r-14" ulx="707" uly="1372" lrx="1270" lry="1440"/>
    </surface>
  </facsimile>
  <text>
    <body>
      <div type="letter">
        <pb n="1r" facs="#f1r"/>
        <opener><salute><lb facs="#f1r-1"/><foreign xml:lang="la">Pax Christi</foreign></salute></opener>
        <p><lb facs="#f1r-2"/>Buscando otra cosa, como suele acaeçer, hallé
          <lb facs="#f1r-3"/>en un arca <app><lem wit="#O">vieja</lem><rdg wit="#C">de nogal</rdg></app> un <choice><orig>quaderno</orig><reg>cuaderno</reg></choice> de los lina<lb break="no" facs="#f1r-4"/>ges de <placeName ref="#galicia">Galizia</placeName>, de letra tan <app><lem wit="#O">revesada</lem><rdg wit="#C">reservada</rdg></app> q<ex>ue</ex>
          <lb facs="#f1r-5"/><choice><orig>e</orig><reg>he</reg></choice> tardado un mes en leer <app><lem wit="#O">quatro</lem><rdg wit="#C">catorce</rdg></app> <choice><orig>ojas</orig><reg>hojas</reg></choice>.</p>
        <p><lb facs="#f1r-6"/>El autor haze venir a todos de Noé por línea
          <lb facs="#f1r-7"/>derecha, en lo qual no puede errar; en lo demás
          <lb facs="#f1r-8"/>no me atrevo a fiarle. <persName ref="#nonada">Nonada</persName> le da trezien<lb break="no" facs="#f1r-9"/>tos años, mas el papel me pareçe de ayer.<ptr target="#nota-papel"/>
          <lb facs="#f1r-10"/>Yo sacaré un traslado <app><lem wit="#O">de mi mano</lem><rdg wit="#C"/></app> y <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> lo
          <lb facs="#f1r-11"/>juzgará, q<ex>ue</ex> <foreign xml:lang="la">nemo dat quod non habet</foreign>.</p>
        <closer><dateline><lb facs="#f1r-12"/>De <placeName ref="#santiago">Santiago</placeName>, <date when="1605-07-25">día del Apóstol de 1605</date>.</dateline>
          <salute><lb facs="#f1r-13"/>Capellán de <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice>,</salute>
          <signed><lb facs="#f1r-14"/><persName ref="#niebla">Fr<ex>ay</ex> Perengano de la Niebla</persName></signed></closer>
        <note xml:id="nota-papel" type="editorial">No consta que llegara a sacar el traslado prometido.</note>
      </div>
    </body>
  </text>
</TEI>
