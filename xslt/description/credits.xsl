<?xml version="1.0" encoding="UTF-8"?>
<!-- Who made the transcription and on what terms, from its own header. -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:g="urn:gondomar"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="biblFull" mode="credits">
    <xsl:call-template name="credit">
      <xsl:with-param name="kind" select="'transcribers'"/>
      <xsl:with-param name="values" select="(titleStmt | editionStmt)
        /(editor | respStmt | principal | funder | sponsor)"/>
    </xsl:call-template>
    <xsl:call-template name="credit">
      <xsl:with-param name="kind" select="'transcription-source'"/>
      <xsl:with-param name="values" select="editionStmt/(p | edition)
        | publicationStmt/(publisher | distributor | authority | p)"/>
    </xsl:call-template>
    <xsl:call-template name="credit">
      <xsl:with-param name="kind" select="'transcription-licence'"/>
      <xsl:with-param name="values" select="publicationStmt/availability/*"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A description taken from the transcription's header repeats its credits as notes. -->
  <xsl:function name="g:uncredited" as="element()*">
    <xsl:param name="facts" as="element()*"/>
    <xsl:param name="credits" as="element()+"/>
    <xsl:variable name="said" as="xs:string" select="string-join(($credits//text(), 'ed.'), ' ')"/>
    <xsl:sequence select="$facts[not(
      (self::licence or @type = ('responsibility', 'description-source'))
      and (every $word in tokenize(translate(., '(),;.', '     ')) satisfies contains($said, $word)))]"/>
  </xsl:function>

  <xsl:template name="credit">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="values" as="element()*"/>
    <xsl:variable name="given" as="element()*" select="$values[
      if (self::respStmt) then (* except resp)[normalize-space()] else normalize-space() or @target]"/>
    <xsl:if test="$given">
      <div data-kind="{$kind}">
        <dt>{g:label($kind)}</dt>
        <xsl:for-each select="$given">
          <dd><xsl:apply-templates select="." mode="credit"/></dd>
        </xsl:for-each>
      </div>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="credit">{g:words(.)}</xsl:template>

  <xsl:template match="editor[@role]" mode="credit">{g:words(.)} ({@role})</xsl:template>

  <xsl:template match="funder | sponsor" mode="credit">{g:say('with support from')} {g:words(.)}</xsl:template>

  <xsl:template match="respStmt" mode="credit">
    <xsl:value-of select="(* except resp) ! g:words(.)[.]" separator="; "/>
    <xsl:if test="resp[normalize-space()]"> ({string-join(resp ! g:words(.), '; ')})</xsl:if>
  </xsl:template>

  <xsl:template match="licence" mode="credit">
    <xsl:variable name="address" as="xs:string?" select="tokenize(@target)[g:is-web(.)][1]"/>
    <xsl:variable name="text" as="xs:string" select="(g:words(.)[.], string(@target))[1]"/>
    <xsl:choose>
      <xsl:when test="$address"><a href="{$address}" rel="external">{$text}</a></xsl:when>
      <xsl:otherwise>{$text}</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The words of an element. The parts of a name are often written with nothing between them. -->
  <xsl:function name="g:words" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="pieces" as="text()*">
      <xsl:apply-templates select="$element/node()" mode="words"/>
    </xsl:variable>
    <xsl:sequence select="normalize-space(string-join($pieces))"/>
  </xsl:function>

  <xsl:template match="*[preceding-sibling::node()[1]/self::*] | email | idno | affiliation | lb"
    mode="words">
    <xsl:text> </xsl:text>
    <xsl:apply-templates mode="words"/>
  </xsl:template>

  <xsl:template match="surname[following-sibling::node()[normalize-space()][1]/self::forename]"
    mode="words" priority="1">
    <xsl:text> {normalize-space()},</xsl:text>
  </xsl:template>
</xsl:stylesheet>
