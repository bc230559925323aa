<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="demo-1-1" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Carta del capitán Zutano de Valdequimera a Diego Sarmiento de Acuña</title>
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
            <idno>DEMO/1, doc. 1</idno>
          </msIdentifier>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="f1r" n="1r" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-1/1r.jpg"/>
      <zone xml:id="f1r-1" ulx="629" uly="210" lrx="770" lry="278"/>
      <zone xml:id="f1r-2" ulx="200" uly="314" lrx="1084" lry="382"/>
      <zone xml:id="f1r-3" ulx="140" uly="394" lrx="1017" lry="462"/>
      <zone xml:id="f1r-4" ulx="140" uly="474" lrx="1047" lry="542"/>
      <zone xml:id="f1r-5" ulx="140" uly="554" lrx="917" lry="622"/>
      <zone xml:id="f1r-6" ulx="140" uly="634" lrx="988" lry="702"/>
      <zone xml:id="f1r-7" ulx="200" uly="738" lrx="1093" lry="806"/>
      <zone xml:id="f1r-8" ulx="140" uly="818" lrx="1033" lry="886"/>
      <zone xml:id="f1r-9" ulx="140" uly="898" lrx="1106" lry="966"/>
      <zone xml:id="f1r-10" ulx="140" uly="978" lrx="935" lry="1046"/>
      <zone xml:id="f1r-11" ulx="140" uly="1058" lrx="1064" lry="1126"/>
      <zone xml:id="f1r-12" ulx="140" uly="1138" lrx="771" lry="1206"/>
    </surface>
    <surface xml:id="f1v" n="1v" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-1/1v.jpg"/>
      <zone xml:id="f1v-1" ulx="200" uly="214" lrx="1263" lry="282"/>
      <zone xml:id="f1v-2" ulx="140" uly="294" lrx="1023" lry="362"/>
      <zone xml:id="f1v-3" ulx="140" uly="374" lrx="1009" lry="442"/>
      <zone xml:id="f1v-4" ulx="140" uly="454" lrx="653" lry="522"/>
      <zone xml:id="f1v-5" ulx="200" uly="558" lrx="943" lry="626"/>
      <zone xml:id="f1v-6" ulx="140" uly="638" lrx="829" lry="706"/>
      <zone xml:id="f1v-7" ulx="752" uly="768" lrx="1270" lry="836"/>
    </surface>
    <surface xml:id="f2v" n="2v" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-1/2v.jpg"/>
      <zone xml:id="f2v-1" ulx="376" uly="210" lrx="1023" lry="278"/>
      <zone xml:id="f2v-2" ulx="576" uly="310" lrx="824" lry="378"/>
      <zone xml:id="f2v-3" ulx="1159" uly="440" lrx="1270" lry="508"/>
    </surface>
  </facsimile>
  <text>
    <body>
      <div type="letter">
        <pb n="1r" facs="#f1r"/>
        <opener><salute><lb facs="#f1r-1"/>Señor</salute></opener>
        <p><lb facs="#f1r-2"/>Ayer al <choice><orig>amaneçer</orig><reg>amanecer</reg></choice> se descubrieron desde la
          <lb facs="#f1r-3"/>atalaya <subst><del rend="strikethrough">seis</del><add place="above">siete</add></subst> velas sobre las <choice><orig>yslas</orig><reg>islas</reg></choice>, y por
          <lb facs="#f1r-4"/>no traer <choice><orig>vandera</orig><reg>bandera</reg></choice> q<ex>ue</ex> se pudiesse conoçer man<lb break="no" facs="#f1r-5"/>dé tocar a rebato y q<ex>ue</ex> la gente de <placeName ref="#vigo">Vigo</placeName>
          <lb facs="#f1r-6"/><choice><orig>estubiesse</orig><reg>estuviese</reg></choice> toda la noche sobre las armas.<note type="editorial">Eran barcos de sardina, según confiesa en la carta siguiente.</note></p>
        <p><lb facs="#f1r-7"/>Ya <choice><orig>e</orig><reg>he</reg></choice> escrito a <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> otras vezes cómo en este
          <lb facs="#f1r-8"/>presidio no <choice><orig>ay</orig><reg>hay</reg></choice> pólvora para dos <choice><orig>oras</orig><reg>horas</reg></choice>, y q<ex>ue</ex> a
          <lb facs="#f1r-9"/>los soldados se les deven catorze pagas. Andan
          <lb facs="#f1r-10"/>tan rotos q<ex>ue</ex> es lástima <choice><sic>verllos</sic><corr>verlos</corr></choice>, y temo q<ex>ue</ex>
          <lb facs="#f1r-11"/>si el enemigo echa gente en tierra no hallaré
          <lb facs="#f1r-12"/>quien me siga sino el <unclear reason="faded">atambor</unclear>.</p>
        <pb n="1v" facs="#f1v"/>
        <p><lb facs="#f1v-1"/>El q<ex>ue</ex> ésta lleva es el alférez <persName ref="#entelequia-padre">Mengano de Entelequia</persName>,
          <lb facs="#f1v-2"/>q<ex>ue</ex> lo vio todo y dirá lo q<ex>ue</ex> yo callo. Suplico a
          <lb facs="#f1v-3"/><choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> le oyga y le haga la <choice><abbr>mrd</abbr><expan>merced</expan></choice> q<ex>ue</ex> suele a los
          <lb facs="#f1v-4"/>q<ex>ue</ex> bien sirven a Su <choice><abbr>Mag<hi rend="superscript">d</hi></abbr><expan>Magestad</expan></choice>.</p>
        <closer><salute><lb facs="#f1v-5"/>Guarde <choice><abbr>Nro</abbr><expan>Nuestro</expan></choice> <choice><abbr>S<hi rend="superscript">or</hi></abbr><expan>Señor</expan></choice> a <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> como desseo.</salute>
          <dateline><lb facs="#f1v-6"/>De <placeName ref="#bayona">Vayona</placeName>, a <date when="1598-06-09">9 de junio de 1598</date>.</dateline>
          <signed><lb facs="#f1v-7"/><persName ref="#valdequimera">Çutano de Valdequimera</persName></signed></closer>
      </div>
      <div type="address">
        <pb n="2v" facs="#f2v"/>
        <p><address>
          <addrLine><lb facs="#f2v-1"/>A <persName ref="#conde-de-gondomar">don Diego Sarm<ex>ien</ex>to de Acuña</persName>,</addrLine>
          <addrLine><lb facs="#f2v-2"/>q<ex>ue</ex> Dios g<ex>uar</ex>de.</addrLine>
          <addrLine><lb facs="#f2v-3"/><placeName ref="#toro">Toro</placeName></addrLine>
        </address></p>
      </div>
    </body>
  </text>
</TEI>
