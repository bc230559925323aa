<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="es">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Lugares</title>
      </titleStmt>
      <publicationStmt>
        <p>Parte de la edición de muestra.</p>
      </publicationStmt>
      <sourceDesc>
        <p>Lugares reales. Un modelo de lenguaje ha dado las coordenadas, con dos decimales; las de un reino son un punto de su interior.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <listPlace>
        <place xml:id="amberes">
          <placeName>Amberes</placeName>
          <placeName type="variant">Antwerpen</placeName>
          <location><geo>51.22 4.40</geo></location>
        </place>
        <place xml:id="bayona">
          <placeName>Bayona</placeName>
          <placeName type="variant">Baiona</placeName>
          <location><geo>42.12 -8.85</geo></location>
          <note>La villa gallega de Baiona, y no la Bayona de Francia.</note>
        </place>
        <place xml:id="bruselas">
          <placeName>Bruselas</placeName>
          <location><geo>50.85 4.35</geo></location>
        </place>
        <place xml:id="coruna">
          <placeName>Coruña, La</placeName>
          <placeName type="variant">A Coruña</placeName>
          <location><geo>43.37 -8.40</geo></location>
        </place>
        <place xml:id="dover">
          <placeName>Dover</placeName>
          <location><geo>51.13 1.31</geo></location>
        </place>
        <place xml:id="galicia">
          <placeName>Galicia</placeName>
          <location><geo>42.75 -7.90</geo></location>
        </place>
        <place xml:id="gondomar">
          <placeName>Gondomar</placeName>
          <location><geo>42.11 -8.76</geo></location>
          <note>En Galicia, junto a Baiona; no es el Gondomar de Portugal.</note>
        </place>
        <place xml:id="inglaterra">
          <placeName>Inglaterra</placeName>
          <location><geo>52.50 -1.50</geo></location>
        </place>
        <place xml:id="lisboa">
          <placeName>Lisboa</placeName>
          <location><geo>38.72 -9.14</geo></location>
        </place>
        <place xml:id="londres">
          <placeName>Londres</placeName>
          <placeName type="variant">London</placeName>
          <location><geo>51.51 -0.13</geo></location>
        </place>
        <place xml:id="madrid">
          <placeName>Madrid</placeName>
          <location><geo>40.42 -3.70</geo></location>
        </place>
        <place xml:id="medina-del-campo">
          <placeName>Medina del Campo</placeName>
          <location><geo>41.31 -4.91</geo></location>
        </place>
        <place xml:id="paris">
          <placeName>París</placeName>
          <location><geo>48.86 2.35</geo></location>
        </place>
        <place xml:id="roma">
          <placeName>Roma</placeName>
          <location><geo>41.89 12.48</geo></location>
        </place>
        <place xml:id="salamanca">
          <placeName>Salamanca</placeName>
          <location><geo>40.97 -5.66</geo></location>
        </place>
        <place xml:id="santiago">
          <placeName>Santiago de Compostela</placeName>
          <location><geo>42.88 -8.55</geo></location>
        </place>
        <place xml:id="santo-domingo-de-mejico">
          <placeName>Santo Domingo de Méjico</placeName>
          <location><geo>19.44 -99.13</geo></location>
          <note>Se entiende aquí el convento dominico de la ciudad de México.</note>
        </place>
        <place xml:id="sevilla">
          <placeName>Sevilla</placeName>
          <location><geo>37.39 -5.99</geo></location>
        </place>
        <place xml:id="toro">
          <placeName>Toro</placeName>
          <location><geo>41.52 -5.39</geo></location>
        </place>
        <place xml:id="valladolid">
          <placeName>Valladolid</placeName>
          <location><geo>41.65 -4.72</geo></location>
        </place>
        <place xml:id="vigo">
          <placeName>Vigo</placeName>
          <location><geo>42.24 -8.72</geo></location>
        </place>
      </listPlace>
    </body>
  </text>
</TEI>
