<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="demo-inventario" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Inventario de los papeles del cajón tercero</title>
      </titleStmt>
      <publicationStmt>
        <p>Parte de la edición de muestra.</p>
      </publicationStmt>
      <notesStmt>
        <note type="invented">Inventado para la demostración y escrito por un modelo de lenguaje.</note>
      </notesStmt>
      <sourceDesc>
        <p>No tiene original: muestra cómo se enlaza un inventario antiguo con el catálogo.</p>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <creation><date when="1623">1623</date></creation>
    </profileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="inventory">
        <head>Memoria de los papeles q<ex>ue</ex> <choice><orig>ay</orig><reg>hay</reg></choice> en el <choice><orig>caxón</orig><reg>cajón</reg></choice> terçero</head>
        <list>
          <item n="1" corresp="demo-1">Un legajo de cartas de diferentes personas, q<ex>ue</ex> se <choice><orig>a</orig><reg>ha</reg></choice> de <choice><orig>enquadernar</orig><reg>encuadernar</reg></choice>.</item>
          <item n="2" corresp="demo-1-1">Un aviso del <persName ref="#valdequimera">capitán Valdequimera</persName> sobre siete velas.</item>
          <item n="3" corresp="demo-1-3 demo-1-4">Una carta de <persName ref="#nonada">Nonada</persName> y la memoria de lo q<ex>ue</ex> compró en <placeName ref="#medina-del-campo">Medina</placeName>.</item>
          <item n="4" corresp="demo-1-7">Otra de <persName ref="#niebla">fray Perengano</persName>, de linages.</item>
          <item n="5" corresp="demo-1-14">Otra de <placeName ref="#bruselas">Brusselas</placeName>, con <choice><orig>çifra</orig><reg>cifra</reg></choice>, q<ex>ue</ex> huele a queso.</item>
          <item n="6">Un tratado de los vientos, en latín.<note type="editorial">Sin identificar.</note></item>
        </list>
      </div>
    </body>
  </text>
</TEI>
