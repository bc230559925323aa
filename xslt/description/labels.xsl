<?xml version="1.0" encoding="UTF-8"?>
<!-- The rows of a description in their order, each with its label. A profile may rename any. -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:g="urn:gondomar"
  exclude-result-prefixes="#all">

  <xsl:variable name="rows" as="array(xs:string)+" static="yes" select="
    ['invented', 'Notice'],
    ['title', 'Title'],
    ['other-title', 'Other title'],
    ['responsibility', 'Statement of responsibility'],
    ['title-note', 'Note on the title'],
    ['sender', 'Sender'],
    ['author', 'Author'],
    ['addressee', 'Addressee'],
    ['translator', 'Translator'],
    ['contributor', 'Contributor'],
    ['edition', 'Edition statement'],
    ['publisher', 'Publisher'],
    ['printer', 'Printer'],
    ['origin', 'Origin'],
    ['destination', 'Destination'],
    ['date', 'Date'],
    ['copied', 'Date of the copy'],
    ['dating', 'Evidence for place and date'],
    ['summary', 'Summary'],
    ['contents', 'Contents'],
    ['part', 'Parts'],
    ['incipit', 'Incipit'],
    ['endorsement', 'Endorsement'],
    ['language', 'Language'],
    ['mentioned', 'Mentioned'],
    ['subject', 'Subjects'],
    ['genre', 'Genre'],
    ['work', 'Works'],
    ['series', 'Series'],
    ['extent', 'Extent'],
    ['support', 'Material'],
    ['dimensions', 'Dimensions'],
    ['foliation', 'Foliation'],
    ['collation', 'Collation'],
    ['layout', 'Layout'],
    ['script', 'Script'],
    ['marks', 'Signatures, seals and marks'],
    ['decoration', 'Decoration'],
    ['condition', 'Physical notes and condition'],
    ['binding', 'Binding'],
    ['binder', 'Binder'],
    ['spine-title', 'Spine title'],
    ['repository', 'Held at'],
    ['shelfmark', 'Shelfmark'],
    ['host', 'Part of'],
    ['former', 'Former shelfmarks'],
    ['provenance', 'Provenance'],
    ['former-owner', 'Former owner'],
    ['acquisition', 'Acquisition'],
    ['inventory', 'In old inventories'],
    ['biography', 'Biographical or historical note'],
    ['general', 'Notes'],
    ['related', 'Related material'],
    ['reference', 'Cited in'],
    ['printed', 'Published in'],
    ['link', 'Links'],
    ['scan-image', 'Images'],
    ['binding-image', 'Images of the binding'],
    ['bookplate-image', 'Images of the bookplate'],
    ['reproduction', 'Reproductions'],
    ['withheld', 'Scans'],
    ['access', 'Access'],
    ['use', 'Terms of use'],
    ['class', 'Classification'],
    ['area', 'Geographic area'],
    ['unmapped', 'Other catalogue fields'],
    ['record', 'Catalogue record'],
    ['other-record', 'Other record numbers'],
    ['agency', 'Cataloguing agency'],
    ['rules', 'Cataloguing rules'],
    ['description-source', 'Source of the description'],
    ['transcribers', 'Transcription by'],
    ['transcription-source', 'Transcription published by'],
    ['transcription-licence', 'Licence of the transcription']"/>

  <xsl:variable name="ranks" as="map(xs:string, xs:integer)" static="yes"
    select="map:merge(for $n in 1 to count($rows) return map { $rows[$n](1): $n })"/>

  <xsl:variable name="row-labels" as="map(*)" static="yes" select="map:merge((
    $settings?labels, for $row in $rows return map { $row(1): ($messages($row(2)), $row(2))[1] }))"/>

  <!-- A kind that nobody has labelled stands for itself. -->
  <xsl:function name="g:label" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="label" as="xs:string?" select="$row-labels($kind)"/>
    <xsl:sequence select="if ($label) then $label
      else g:say(upper-case(substring($kind, 1, 1)) || translate(substring($kind, 2), '-', ' '))"/>
  </xsl:function>
</xsl:stylesheet>
