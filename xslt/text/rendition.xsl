<?xml version="1.0" encoding="UTF-8"?>
<!--
  @rend, @rendition and @style as classes named r-...

  An editor's CSS is read for its keywords and never copied, since it could ask another host for
  an image or cover the page.
-->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:g="urn:gondomar"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  exclude-result-prefixes="#all">

  <xsl:variable name="g:looks" as="map(xs:string, xs:string)" static="yes" select="
    let $spellings := map {
      'italic': 'i it ital italic italics cursiva',
      'bold': 'b bold negrita',
      'underline': 'u ul underline underlined subrayado',
      'double': 'uu double-underline doubleunderline twice-underline',
      'strike': 's strike strikethrough overstrike line-through tachado',
      'overline': 'overline',
      'sup': 'sup super superscript superior volado',
      'sub': 'sub subscript',
      'smallcaps': 'k sc smallcaps small-caps small_caps versalitas',
      'spaced': 'g spaced spaceout letter-spacing letterspace',
      'large': 'large larger big',
      'small': 'small smaller',
      'center': 'c center centre centered centred',
      'right': 'r right',
      'left': 'left',
      'indent': 'et indent indented',
      'rule': 'hr rule',
      'inline': 'inline',
      'cipher': 'cipher ciphered cypher enciphered encrypted code coded cifra cifrado chiffre',
      'deciphered': 'decoded deciphered decipherment decrypted plaintext cleartext descifrado' }
    return map:merge(
      for $look in map:keys($spellings) return tokenize($spellings($look)) ! map { .: $look })"/>

  <xsl:function name="g:looks" as="xs:string*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="plain" as="xs:string?" select="
      if ($element/(@rendition or @style)) then () else $g:looks(string($element/@rend))"/>
    <xsl:choose>
      <xsl:when test="$plain">
        <xsl:sequence select="'r-' || $plain"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="declared" as="element()*" select="g:targets($element/@rendition)"/>
        <xsl:variable name="css" as="xs:string*" select="
          ($element/@style, $declared) ! g:keywords(.)[string-length() gt 2] ! $g:looks(.)"/>
        <xsl:variable name="named" as="xs:string*" select="
          $element/(@rend, @rendition[empty($css)]) ! g:keywords(.) ! ($g:looks(.), .)[1]"/>
        <xsl:sequence select="distinct-values(($named, $css)) ! ('r-' || .)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="g:keywords" as="xs:string*">
    <xsl:param name="written" as="xs:string"/>
    <xsl:sequence select="tokenize(translate(lower-case($written), '#():;,', '      '))"/>
  </xsl:function>

  <xsl:template match="hi" mode="g:text">
    <xsl:call-template name="g:element">
      <xsl:with-param name="class" select="'r-italic'[not(current()/(@rend, @rendition, @style))]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="seg[@type or @ana]" mode="g:text">
    <xsl:call-template name="g:phrase">
      <xsl:with-param name="class" select="g:cipher-class(.)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="g:cipher-class" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      $element/(@type, @subtype, @reason, @ana) ! $g:looks(translate(., '#', ''))
      [. = ('cipher', 'deciphered')] ! ('r-' || .)
      => head()"/>
  </xsl:function>
</xsl:stylesheet>
