<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="demo-1-5" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Carta de doña Mencía de Trasnubes a Diego Sarmiento de Acuña</title>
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
            <idno>DEMO/1, doc. 5</idno>
          </msIdentifier>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="f1r" n="1r" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-5/1r.jpg"/>
      <zone xml:id="f1r-1" ulx="655" uly="210" lrx="744" lry="278"/>
      <zone xml:id="f1r-2" ulx="200" uly="314" lrx="1068" lry="382"/>
      <zone xml:id="f1r-3" ulx="140" uly="394" lrx="1083" lry="462"/>
      <zone xml:id="f1r-4" ulx="140" uly="474" lrx="1002" lry="542"/>
      <zone xml:id="f1r-5" ulx="140" uly="554" lrx="930" lry="622"/>
      <zone xml:id="f1r-6" ulx="140" uly="634" lrx="896" lry="702"/>
      <zone xml:id="f1r-7" ulx="140" uly="714" lrx="988" lry="782"/>
      <zone xml:id="f1r-8" ulx="200" uly="818" lrx="1106" lry="886"/>
      <zone xml:id="f1r-9" ulx="140" uly="898" lrx="1061" lry="966"/>
      <zone xml:id="f1r-10" ulx="140" uly="978" lrx="1087" lry="1046"/>
      <zone xml:id="f1r-11" ulx="140" uly="1058" lrx="1058" lry="1126"/>
      <zone xml:id="f1r-12" ulx="200" uly="1162" lrx="1139" lry="1230"/>
      <zone xml:id="f1r-13" ulx="140" uly="1242" lrx="687" lry="1310"/>
      <zone xml:id="f1r-14" ulx="200" uly="1346" lrx="908" lry="1414"/>
      <zone xml:id="f1r-15" ulx="695" uly="1476" lrx="1270" lry="1544"/>
    </surface>
  </facsimile>
  <text>
    <body>
      <div type="letter">
        <pb n="1r" facs="#f1r"/>
        <opener><salute><lb facs="#f1r-1"/><choice><abbr>Jhs</abbr><expan>Jesús</expan></choice></salute></opener>
        <p><lb facs="#f1r-2"/>Tres años <choice><orig>a</orig><reg>ha</reg></choice> q<ex>ue</ex> anda mi pleyto de la viña en
          <lb facs="#f1r-3"/>essa audiençia, y en ellos <choice><orig>e</orig><reg>he</reg></choice> gastado más de lo
          <lb facs="#f1r-4"/>q<ex>ue</ex> valen las çepas. El relator me dize q<ex>ue</ex> ma<lb break="no" facs="#f1r-5"/>ñana, y el procurador q<ex>ue</ex> <gap reason="damage" unit="chars" quantity="11"/> y
          <lb facs="#f1r-6"/>q<ex>ue</ex> le <choice><orig>enbíe</orig><reg>envíe</reg></choice> dineros.<note type="editorial">Una mancha de humedad cubre dos palabras.</note> Yo soy <choice><orig>biuda</orig><reg>viuda</reg></choice> y no
          <lb facs="#f1r-7"/>tengo quien hable por mí si <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> no lo <supplied reason="omitted">ha</supplied>ze.</p>
        <p><lb facs="#f1r-8"/>Suplícole diga una palabra al relator, q<ex>ue</ex> una
          <lb facs="#f1r-9"/>de <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> valdrá más q<ex>ue</ex> <del rend="strikethrough">mil</del> todas mis <damage agent="damp"><unclear>lágrimas</unclear></damage>.
          <lb facs="#f1r-10"/>Y si ni aun assí se acaba, pienso <choice><orig>dexar</orig><reg>dejar</reg></choice> la viña
          <lb facs="#f1r-11"/>a los tordos y meterme monja en <placeName ref="#salamanca">Salamanca</placeName>.</p>
        <p><lb facs="#f1r-12"/>Van con ésta dos <choice><orig>caxas</orig><reg>cajas</reg></choice> de guindas. No son co<lb break="no" facs="#f1r-13"/>hecho, q<ex>ue</ex> están algo agras.</p>
        <closer><dateline><lb facs="#f1r-14"/>De <placeName ref="#toro">Toro</placeName>, <date when="1604-02-03">día de San Blas de 1604</date>.</dateline>
          <signed><lb facs="#f1r-15"/><persName ref="#trasnubes">Doña Mençía de Trasnubes</persName></signed></closer>
      </div>
    </body>
  </text>
</TEI>
