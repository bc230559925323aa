<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="demo-1-19" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Carta de Fulgencio de Nonada al conde de Gondomar</title>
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
            <idno>DEMO/1, doc. 19</idno>
          </msIdentifier>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="f1r" n="1r" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-19/1r.jpg"/>
      <zone xml:id="f1r-1" ulx="200" uly="214" lrx="1125" lry="282"/>
      <zone xml:id="f1r-2" ulx="140" uly="294" lrx="1069" lry="362"/>
      <zone xml:id="f1r-3" ulx="140" uly="374" lrx="1049" lry="442"/>
      <zone xml:id="f1r-4" ulx="140" uly="454" lrx="847" lry="522"/>
      <zone xml:id="f1r-5" ulx="200" uly="558" lrx="831" lry="626"/>
      <zone xml:id="f1r-6" ulx="200" uly="662" lrx="935" lry="730"/>
      <zone xml:id="f1r-7" ulx="200" uly="766" lrx="696" lry="834"/>
      <zone xml:id="f1r-8" ulx="200" uly="870" lrx="1093" lry="938"/>
      <zone xml:id="f1r-9" ulx="140" uly="950" lrx="1046" lry="1018"/>
    </surface>
    <surface xml:id="f1v" n="1v" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-19/1v.jpg"/>
      <zone xml:id="f1v-1" ulx="474" uly="210" lrx="926" lry="278"/>
      <zone xml:id="f1v-2" ulx="453" uly="310" lrx="946" lry="378"/>
      <zone xml:id="f1v-3" ulx="463" uly="410" lrx="936" lry="478"/>
      <zone xml:id="f1v-4" ulx="498" uly="510" lrx="902" lry="578"/>
      <zone xml:id="f1v-5" ulx="140" uly="650" lrx="1147" lry="718"/>
      <zone xml:id="f1v-6" ulx="140" uly="730" lrx="702" lry="798"/>
      <zone xml:id="f1v-7" ulx="812" uly="860" lrx="1270" lry="928"/>
    </surface>
  </facsimile>
  <text>
    <body>
      <div type="letter">
        <pb n="1r" facs="#f1r"/>
        <p><lb facs="#f1r-1"/>Con las aguas de março se <choice><orig>llobió</orig><reg>llovió</reg></choice> la pieça de
          <lb facs="#f1r-2"/>los libros, y tras el agua vinieron los ratones,
          <lb facs="#f1r-3"/>q<ex>ue</ex> <choice><orig>an</orig><reg>han</reg></choice> començado por los de leyes. Lo q<ex>ue</ex> <choice><orig>e</orig><reg>he</reg></choice> gas<lb break="no" facs="#f1r-4"/>tado en el remedio es lo siguiente:</p>
        <list>
          <item><lb facs="#f1r-5"/>De dozientas <choice><orig>texas</orig><reg>tejas</reg></choice>, <num value="30">treynta</num> <choice><abbr>R<hi rend="superscript">s</hi></abbr><expan>reales</expan></choice>.</item>
          <item><lb facs="#f1r-6"/>Al albañir, por <subst><del rend="strikethrough">dos</del><add place="above">tres</add></subst> días, <num value="12">doze</num> <choice><abbr>R<hi rend="superscript">s</hi></abbr><expan>reales</expan></choice>.</item>
          <item><lb facs="#f1r-7"/>De un gato, <space unit="chars" quantity="6"/> <choice><abbr>R<hi rend="superscript">s</hi></abbr><expan>reales</expan></choice>.<note type="editorial">Dejó el precio en blanco.</note></item>
        </list>
        <p><lb facs="#f1r-8"/>Y porq<ex>ue</ex> sepan a qué atenerse les <choice><orig>e</orig><reg>he</reg></choice> puesto en
          <lb facs="#f1r-9"/>la puerta esta redondilla, q<ex>ue</ex> <choice><abbr>V.S.</abbr><expan>vuestra señoría</expan></choice> enmendará:</p>
        <pb n="1v" facs="#f1v"/>
        <lg type="redondilla">
          <l><lb facs="#f1v-1"/>Ratón q<ex>ue</ex> vienes a oler</l>
          <l><lb facs="#f1v-2"/>lo q<ex>ue</ex> otros an estudiado,</l>
          <l><lb facs="#f1v-3"/>mira q<ex>ue</ex> ay gato letrado</l>
          <l><lb facs="#f1v-4"/>y te puede a ti leer.</l>
        </lg>
        <closer><salute><lb facs="#f1v-5"/>G<ex>uar</ex>de Dios a <choice><abbr>V.S.</abbr><expan>vuestra señoría</expan></choice> como sus criados <choice><orig>emos</orig><reg>hemos</reg></choice> menester.</salute>
          <dateline><lb facs="#f1v-6"/><placeName ref="#valladolid">Vall<ex>adol</ex>id</placeName>, <date when="1619-04-11">11 de abril de 1619</date>.</dateline>
          <signed><lb facs="#f1v-7"/><persName ref="#nonada">Fulgençio de Nonada</persName></signed></closer>
      </div>
    </body>
  </text>
</TEI>
