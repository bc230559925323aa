<?xml version="1.0" encoding="UTF-8"?>
<!-- A date as written, then what it means in the language of the page. -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:g="urn:gondomar"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="months" as="xs:string+" static="yes" select="
    ('January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September',
     'October', 'November', 'December') ! ($messages(.), .)[1]"/>

  <xsl:template match="origDate | date" mode="value">
    <xsl:variable name="meaning" as="xs:string" select="g:meaning(.)"/>
    <xsl:choose>
      <xsl:when test="@when-custom and $meaning">
        <xsl:text>{.} ({g:day(@when-custom)}, {g:say('old style')}; </xsl:text>
        <xsl:text>{$meaning}, {g:say('new style')})</xsl:text>
      </xsl:when>
      <xsl:when test="not(text())">{$meaning}</xsl:when>
      <xsl:when test="$meaning = ('', string())">{.}</xsl:when>
      <xsl:otherwise>{.} ({$meaning})</xsl:otherwise>
    </xsl:choose>
    <xsl:call-template name="doubts"/>
  </xsl:template>

  <xsl:function name="g:meaning" as="xs:string">
    <xsl:param name="date" as="element()"/>
    <xsl:variable name="first" as="xs:string?" select="$date/@notBefore"/>
    <xsl:variable name="last" as="xs:string?" select="$date/@notAfter"/>
    <xsl:sequence select="
      if ($date/@when) then g:day($date/@when)
      else if ($first and $last) then g:period($first, $last)
      else if ($first) then g:say('not before') || ' ' || g:bound($first, '-01-01')
      else if ($last) then g:say('not after') || ' ' || g:bound($last, '-12-31')
      else ''"/>
  </xsl:function>

  <xsl:function name="g:period" as="xs:string">
    <xsl:param name="first" as="xs:string"/>
    <xsl:param name="last" as="xs:string"/>
    <xsl:sequence select="
      if (ends-with($first, '-01-01') and ends-with($last, '-12-31'))
      then string-join(distinct-values((g:year($first), g:year($last))), '–')
      else if (ends-with($first, '-01') and day-from-date(xs:date($last) + xs:dayTimeDuration('P1D')) = 1)
      then string-join(distinct-values((g:month($first), g:month($last))), ' – ')
      else g:day($first) || ' – ' || g:day($last)"/>
  </xsl:function>

  <xsl:function name="g:bound" as="xs:string">
    <xsl:param name="day" as="xs:string"/>
    <xsl:param name="edge-of-year" as="xs:string"/>
    <xsl:sequence select="if (ends-with($day, $edge-of-year)) then g:year($day) else g:day($day)"/>
  </xsl:function>

  <!-- These read the text, because 29 February 1700 is a Julian day and no xs:date. -->
  <xsl:function name="g:year" as="xs:string">
    <xsl:param name="day" as="xs:string"/>
    <xsl:sequence select="string(xs:integer(substring($day, 1, string-length($day) - 6)))"/>
  </xsl:function>

  <xsl:function name="g:month" as="xs:string">
    <xsl:param name="day" as="xs:string"/>
    <xsl:sequence select="$months[xs:integer(substring($day, string-length($day) - 4, 2))]
                          || $date-joint || g:year($day)"/>
  </xsl:function>

  <xsl:function name="g:day" as="xs:string">
    <xsl:param name="day" as="xs:string"/>
    <xsl:sequence select="xs:integer(substring($day, string-length($day) - 1))
                          || $date-joint || g:month($day)"/>
  </xsl:function>

  <xsl:variable name="date-joint" as="xs:string" static="yes"
    select="if ($language = 'es') then ' de ' else ' '"/>
</xsl:stylesheet>
