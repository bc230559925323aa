<?xml version="1.0" encoding="UTF-8"?>
<!-- msDescription: what the manuscript is, and what it holds. -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:g="urn:gondomar"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The DTD's defaults assert things, so "unknown" is spelt out here and in each item. -->
  <xsl:template match="msDesc">
    <xsl:variable name="whole" as="element()?" select="head/bibl"/>
    <msDescription type="{@type}" status="{if (@type = 'composite') then 'compo' else 'unknown'}">
      <xsl:apply-templates select="msIdentifier"/>
      <msHeading>
        <xsl:choose>
          <xsl:when test="$whole">
            <xsl:apply-templates select="$whole/*"/>
          </xsl:when>
          <xsl:otherwise>
            <title>{head}</title>
            <xsl:apply-templates select="msContents/msItem/author"/>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:apply-templates select="history/origin/(origPlace, origDate), msContents/textLang"/>
      </msHeading>
      <xsl:apply-templates select="msContents, physDesc, history, additional, msPart"/>
    </msDescription>
  </xsl:template>

  <!-- MASTER demands a settlement, a repository and an idno. One that is unknown stays empty. -->
  <xsl:template match="msIdentifier">
    <msIdentifier>
      <xsl:apply-templates select="country" mode="file"/>
      <settlement>{settlement}</settlement>
      <xsl:apply-templates select="institution" mode="file"/>
      <repository>{repository}</repository>
      <xsl:apply-templates select="collection" mode="file"/>
      <xsl:call-template name="shelfmark"/>
      <xsl:for-each select="altIdentifier">
        <altName type="{@type}">{idno}</altName>
      </xsl:for-each>
    </msIdentifier>
  </xsl:template>

  <xsl:template name="shelfmark">
    <idno>
      <xsl:for-each select="idno[@type = 'item']">
        <xsl:attribute name="n" select="."/>
      </xsl:for-each>
      <xsl:value-of select="idno[@type = 'shelfmark']"/>
    </idno>
  </xsl:template>

  <!-- The summary of a document is that of its one item; a volume's is an overview. -->
  <xsl:template match="msDesc[@type = 'document']/msContents" priority="1">
    <msContents defective="unk">
      <msItem defective="unk">
        <xsl:copy-of select="msItem/@n"/>
        <xsl:apply-templates select="msItem/*"/>
        <xsl:for-each select="summary/(if (p) then p else .)">
          <summary><xsl:call-template name="content"/></summary>
        </xsl:for-each>
      </msItem>
    </msContents>
  </xsl:template>

  <xsl:template match="msContents[msItem]">
    <msContents defective="unk">
      <xsl:for-each select="summary">
        <overview><xsl:call-template name="paragraphs"/></overview>
      </xsl:for-each>
      <xsl:apply-templates select="msItem"/>
    </msContents>
  </xsl:template>

  <xsl:template match="msContents">
    <xsl:for-each select="summary">
      <msContents defective="unk"><xsl:call-template name="paragraphs"/></msContents>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="msItem">
    <msItem defective="unk">
      <xsl:copy-of select="@n"/>
      <xsl:apply-templates select="*"/>
    </msItem>
  </xsl:template>

  <xsl:template match="msPart">
    <msPart n="{@n}">
      <xsl:for-each select="msIdentifier">
        <xsl:call-template name="shelfmark"/>
      </xsl:for-each>
      <xsl:apply-templates select="msContents"/>
    </msPart>
  </xsl:template>

  <xsl:template match="locus">
    <locus><xsl:copy-of select="@from, @to, text()"/></locus>
  </xsl:template>

  <xsl:template match="author">
    <author><xsl:apply-templates/></author>
  </xsl:template>

  <!-- MASTER has no addressee: it is a respStmt like any other. -->
  <xsl:template match="respStmt">
    <respStmt>
      <resp>{resp}</resp>
      <xsl:apply-templates select="persName | orgName"/>
    </respStmt>
  </xsl:template>

  <xsl:template match="incipit">
    <incipit defective="unk"><xsl:call-template name="content"/></incipit>
  </xsl:template>

  <xsl:template match="head/bibl/incipit">
    <note type="incipit"><xsl:call-template name="content"/></note>
  </xsl:template>

  <xsl:template match="textLang">
    <textLang>
      <xsl:for-each select="@mainLang">
        <xsl:attribute name="langKey" select="."/>
      </xsl:for-each>
      <xsl:copy-of select="@otherLangs"/>
      <xsl:apply-templates/>
    </textLang>
  </xsl:template>
</xsl:stylesheet>
