<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="demo-1-14" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Carta de Mengano de Entelequia a Diego Sarmiento de Acuña</title>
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
            <idno>DEMO/1, doc. 14</idno>
          </msIdentifier>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="f1r" n="1r" ulx="0" uly="0" lrx="1400" lry="1980">
      <graphic url="images/demo-1-14/1r.jpg"/>
      <zone xml:id="f1r-1" ulx="200" uly="214" lrx="1119" lry="282"/>
      <zone xml:id="f1r-2" ulx="140" uly="294" lrx="1005" lry="362"/>
      <zone xml:id="f1r-3" ulx="140" uly="374" lrx="943" lry="442"/>
      <zone xml:id="f1r-4" ulx="140" uly="454" lrx="810" lry="522"/>
      <zone xml:id="f1r-5" ulx="200" uly="558" lrx="1170" lry="626"/>
      <zone xml:id="f1r-6" ulx="140" uly="638" lrx="924" lry="706"/>
      <zone xml:id="f1r-7" ulx="140" uly="718" lrx="1057" lry="786"/>
      <zone xml:id="f1r-8" ulx="140" uly="798" lrx="910" lry="866"/>
      <zone xml:id="f1r-9" ulx="200" uly="902" lrx="808" lry="970"/>
      <zone xml:id="f1r-10" ulx="767" uly="1032" lrx="1270" lry="1100"/>
    </surface>
  </facsimile>
  <text>
    <body>
      <div type="letter">
        <pb n="1r" facs="#f1r"/>
        <p><lb facs="#f1r-1"/>Los dos últimos pliegos de <choice><abbr>V.m.</abbr><expan>vuestra merced</expan></choice> llegaron con
          <lb facs="#f1r-2"/>el lacre más fresco q<ex>ue</ex> la fecha, de q<ex>ue</ex> infiero
          <lb facs="#f1r-3"/>q<ex>ue</ex> los abren en <choice><seg type="cipher">14.25.12.22.11</seg><seg type="decipherment"><placeName ref="#dover">Dobla</placeName></seg></choice><note type="editorial">Dover. En esta cifra, inventada, la a es 11, la b 12, y así las demás.</note> y q<ex>ue</ex> anda
          <lb facs="#f1r-4"/>en ello <choice><seg type="cipher">24.25.24.15.29.31.13.18</seg><seg type="decipherment"><persName ref="#nonesuch">Nonesuch</persName></seg></choice>.</p>
        <p><lb facs="#f1r-5"/>De aquí adelante yrá lo de importançia en esta
          <lb facs="#f1r-6"/><choice><orig>çifra</orig><reg>cifra</reg></choice>, por la vía de <placeName ref="#amberes">Anveres</placeName>, dentro de
          <lb facs="#f1r-7"/><choice><seg type="cipher">31.24.27.31.15.29.25</seg><seg type="decipherment">un queso</seg></choice>. Por la ordinaria escri<lb break="no" facs="#f1r-8"/>viré del tiempo, porq<ex>ue</ex> tengan qué leer.</p>
        <closer><dateline><lb facs="#f1r-9"/><placeName ref="#bruselas">Brusselas</placeName>, a <date when="1615-05-07">7 de mayo 1615</date>.</dateline>
          <signed><lb facs="#f1r-10"/><persName ref="#entelequia-hijo">Mengano de Entelequia</persName></signed></closer>
      </div>
      <div type="translation" xml:lang="en">
        <p>Your last two packets came with wax fresher than their date, from which I gather that they are
          opened at Dover, and that Nonesuch has a hand in it.</p>
        <p>From now on what matters will go in this cipher, by way of Antwerp, inside a cheese. By the
          ordinary post I shall write about the weather, so that they have something to read.</p>
        <p>Brussels, 7 May 1615. Mengano de Entelequia.</p>
      </div>
    </body>
  </text>
</TEI>
