<?xml version="1.0" encoding="UTF-8"?>
<!--
  Text nodes. Nearly all are copied. The few that something elsewhere bears on (a word broken over
  two lines, a span, a line's zone) are found once, from that end, and listed with what to do.
-->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:g="urn:gondomar"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  exclude-result-prefixes="#all">

  <xsl:variable name="g:treatments" as="map(xs:string, xs:string*)" select="map:merge(
    (g:joint-treatments(), g:span-treatments(), g:zone-treatments(), g:link-treatments(),
     g:indentation-treatments(),
     g:treat($g:texts/descendant::*[@xml:space = 'preserve'][g:keeps-space(.)]//text(), 'keep')),
    map { 'duplicates': 'combine' })"/>

  <xsl:function name="g:treat" as="map(xs:string, xs:string)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="treatment" as="xs:string"/>
    <xsl:sequence select="$nodes ! map:entry(generate-id(), $treatment)"/>
  </xsl:function>

  <xsl:template match="text()" mode="g:text">
    <xsl:choose>
      <xsl:when test="map:contains($g:treatments, generate-id())">
        <xsl:call-template name="g:treated"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:value-of select="if (contains(., '   ')) then g:unindented(.) else ."/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="g:unindented" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="fenced" as="xs:string" select="normalize-space('|' || $text || '|')"/>
    <xsl:sequence select="substring($fenced, 2, string-length($fenced) - 2)"/>
  </xsl:function>

  <xsl:template name="g:treated">
    <xsl:variable name="asked" as="xs:string*" select="$g:treatments(generate-id())"/>
    <xsl:variable name="text" as="xs:string" select="
      if ($asked = 'keep') then string() else g:unindented(.)"/>
    <xsl:variable name="opened" as="xs:string" select="
      if ($asked = 'trim-start') then replace($text, '^\s+', '') else $text"/>
    <xsl:variable name="kept" as="xs:string" select="
      if ($asked = ('trim-end', 'soft-end')) then replace($opened, '\s+$', '') else $opened"/>
    <xsl:variable name="words" as="node()*">
      <xsl:choose>
        <xsl:when test="$asked = 'hyphen'">
          <xsl:value-of select="substring($kept, 1, string-length($kept) - 1)"/>
          <xsl:sequence select="g:sign(substring($kept, string-length($kept)))"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="$kept"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="$asked = 'soft-end' and $kept ne $opened">
        <span class="dip"><xsl:text> </xsl:text></span>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="linked" as="node()*" select="
      if ($asked = 'link') then g:linked($words, .) else $words"/>
    <xsl:sequence select="g:zoned(g:spanned($linked, $asked), $asked)"/>
  </xsl:template>

  <!-- A bracket or a hyphen of the diplomatic view, which is no part of a word. -->
  <xsl:function name="g:sign" as="element()">
    <xsl:param name="sign" as="xs:string"/>
    <span class="dip sign"><xsl:value-of select="$sign"/></span>
  </xsl:function>

  <xsl:template match="g" mode="g:text">
    <xsl:variable name="declared" as="element()?" select="g:targets(@ref)[1]"/>
    <xsl:variable name="name" as="xs:string" select="normalize-space((
      $declared/(charName, glyphName, localProp[lower-case(@name) = 'name']/@value, desc),
      @ref ! replace(., '^.*[#:/]', ''), @type, '?')[1])"/>
    <xsl:variable name="standard" as="element()?" select="$declared/mapping[
      lower-case(@type) = ('standard', 'standardized', 'normalized', 'modern', 'reg')][1]"/>
    <xsl:variable name="written" as="xs:string" select="(
      .[normalize-space()], $declared/mapping[not(lower-case(@type) = 'pua')] except $standard,
      $standard, $declared/mapping, '[' || $name || ']')[1] => normalize-space()"/>
    <span title="{$name}">
      <xsl:call-template name="g:attributes"/>
      <xsl:choose>
        <xsl:when test="$standard and normalize-space($standard) ne $written">
          <span class="dip"><xsl:value-of select="$written"/></span>
          <span class="read"><xsl:value-of select="normalize-space($standard)"/></span>
        </xsl:when>
        <xsl:when test="normalize-space()">
          <xsl:apply-templates mode="g:text"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="$written"/>
        </xsl:otherwise>
      </xsl:choose>
    </span>
  </xsl:template>

  <xsl:template match="g[g:is-soft-hyphen(.)] | pc[g:is-soft-hyphen(.)]" mode="g:text">
    <xsl:sequence select="g:sign((normalize-space()[.], '-')[1])"/>
    <xsl:call-template name="g:anchor"/>
  </xsl:template>
</xsl:stylesheet>
