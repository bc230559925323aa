<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="demo-1-3" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Carta de Fulgencio de Nonada a Diego Sarmiento de Acuña</title>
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
            <idno>DEMO/1, doc. 3</idno>
          </msIdentifier>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="f1r" n="1r" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-3/1r.jpg"/>
      <zone xml:id="f1r-1" ulx="200" uly="214" lrx="1112" lry="282"/>
      <zone xml:id="f1r-2" ulx="140" uly="294" lrx="996" lry="362"/>
      <zone xml:id="f1r-3" ulx="140" uly="374" lrx="1135" lry="442"/>
      <zone xml:id="f1r-4" ulx="140" uly="454" lrx="1286" lry="522"/>
      <zone xml:id="f1r-5" ulx="200" uly="558" lrx="1194" lry="626"/>
      <zone xml:id="f1r-6" ulx="140" uly="638" lrx="926" lry="706"/>
      <zone xml:id="f1r-7" ulx="140" uly="718" lrx="1042" lry="786"/>
      <zone xml:id="f1r-8" ulx="140" uly="798" lrx="1051" lry="866"/>
      <zone xml:id="f1r-9" ulx="140" uly="878" lrx="1069" lry="946"/>
      <zone xml:id="f1r-10" ulx="140" uly="958" lrx="617" lry="1026"/>
      <zone xml:id="f1r-11" ulx="200" uly="1062" lrx="821" lry="1130"/>
      <zone xml:id="f1r-12" ulx="140" uly="1142" lrx="714" lry="1210"/>
      <zone xml:id="f1r-13" ulx="812" uly="1272" lrx="1270" lry="1340"/>
    </surface>
    <surface xml:id="f1v" n="1v" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-3/1v.jpg"/>
      <zone xml:id="f1v-1" ulx="200" uly="214" lrx="997" lry="282"/>
      <zone xml:id="f1v-2" ulx="140" uly="294" lrx="1038" lry="362"/>
      <zone xml:id="f1v-3" ulx="140" uly="374" lrx="987" lry="442"/>
    </surface>
  </facsimile>
  <text>
    <body>
      <div type="letter">
        <pb n="1r" facs="#f1r"/>
        <p><lb facs="#f1r-1"/>La feria <choice><orig>a</orig><reg>ha</reg></choice> sido flaca de dineros y abundante
          <lb facs="#f1r-2"/>de libros, q<ex>ue</ex> es como a <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> le conviene. <choice><orig>E</orig><reg>He</reg></choice>
          <lb facs="#f1r-3"/>comprado doze cuerpos, los más <choice><orig>enquadernados</orig><reg>encuadernados</reg></choice>
          <lb facs="#f1r-4"/>en pergamino, y van <add place="above">todos</add> en la memoria q<ex>ue</ex> será con ésta.</p>
        <p><lb facs="#f1r-5"/>Por la corónica de mano me pedían <subst><del rend="strikethrough">çiento</del><add place="above">ochenta</add></subst>
          <lb facs="#f1r-6"/><choice><abbr>R<hi rend="superscript">s</hi></abbr><expan>reales</expan></choice>. Hize q<ex>ue</ex> no la quería, di dos <choice><orig>bueltas</orig><reg>vueltas</reg></choice>
          <lb facs="#f1r-7"/>a la plaça y la saqué por <hi rend="underline">quarenta y quatro</hi>.
          <lb facs="#f1r-8"/>Fáltale la primera <choice><orig>oja</orig><reg>hoja</reg></choice>, pero <persName ref="#niebla">fray Perengano</persName>
          <lb facs="#f1r-9"/>dize q<ex>ue</ex> en las corónicas la primera es siempre
          <lb facs="#f1r-10"/>la <del rend="strikethrough">peor</del> más mentirosa.<note type="editorial">Es la partida 2 de la memoria, doc. 4 de este códice.</note></p>
        <closer><salute><lb facs="#f1r-11"/>Dios g<ex>uar</ex>de a <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> muchos años.</salute>
          <dateline><lb facs="#f1r-12"/><placeName ref="#medina-del-campo">Medina</placeName> y <date when="1603-10-21">otubre 21 de 603</date>.</dateline>
          <signed><lb facs="#f1r-13"/><persName ref="#nonada">Fulgençio de Nonada</persName></signed></closer>
        <pb n="1v" facs="#f1v"/>
        <postscript>
          <p><lb facs="#f1v-1"/>El arca parte el jueves para <placeName ref="#valladolid">Vall<ex>adol</ex>id</placeName> con
            <lb facs="#f1v-2"/>el harriero. No le pague <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> el porte, aunq<ex>ue</ex>
            <lb facs="#f1v-3"/>lo pida y lo jure, q<ex>ue</ex> ya va pagado <surplus>pagado</surplus>.</p>
        </postscript>
      </div>
    </body>
  </text>
</TEI>
