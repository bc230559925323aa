<?xml version="1.0" encoding="UTF-8"?>
<!-- The TEI that we publish, as the full description on the page of a document or volume. -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:g="urn:gondomar"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:import href="settings.xsl"/>
  <xsl:include href="description/labels.xsl"/>
  <xsl:include href="description/facts.xsl"/>
  <xsl:include href="description/values.xsl"/>
  <xsl:include href="description/dates.xsl"/>
  <xsl:include href="description/credits.xsl"/>

  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no"
    escape-uri-attributes="no"/>

  <xsl:template match="/">
    <xsl:apply-templates select="*/teiHeader[1]" mode="description"/>
  </xsl:template>

  <xsl:template match="teiHeader" mode="description">
    <xsl:variable name="sources" as="element()*" select="fileDesc/sourceDesc/*"/>
    <xsl:variable name="facts" as="element()*">
      <xsl:apply-templates select="$sources[1], profileDesc[1]/textClass" mode="facts"/>
    </xsl:variable>
    <xsl:variable name="credits" as="element()*">
      <xsl:apply-templates select="$sources[2]" mode="credits"/>
    </xsl:variable>
    <dl class="description">
      <xsl:for-each-group select="if ($credits) then g:uncredited($facts, $credits) else $facts"
        group-by="g:kind(.)">
        <xsl:sort select="($ranks(current-grouping-key()),
                           $ranks(if (@role) then 'contributor' else 'general'))[1]"/>
        <div data-kind="{current-grouping-key()}">
          <dt>{g:label(current-grouping-key())}</dt>
          <xsl:for-each select="current-group()">
            <dd><xsl:apply-templates select="." mode="value"/></dd>
          </xsl:for-each>
        </div>
      </xsl:for-each-group>
      <xsl:sequence select="$credits"/>
    </dl>
  </xsl:template>
</xsl:stylesheet>
