<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables and lists. HTML allows nothing between rows, cells or items, so that goes inside one. -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:g="urn:gondomar"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  exclude-result-prefixes="#all">

  <xsl:function name="g:shows" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node instance of element() or $node/self::text()[normalize-space()]"/>
  </xsl:function>

  <xsl:template match="table[row]" mode="g:text">
    <xsl:variable name="columns" as="xs:integer" select="max(row ! count(cell))"/>
    <xsl:variable name="first" as="element()" select="row[1]"/>
    <div>
      <xsl:call-template name="g:attributes"/>
      <!-- A wide table scrolls, and the keyboard has to reach it. -->
      <xsl:if test="$columns gt 3">
        <xsl:attribute name="tabindex" select="0"/>
      </xsl:if>
      <xsl:apply-templates select="node()[. &lt;&lt; $first]" mode="g:text"/>
      <table>
        <tbody>
          <xsl:for-each-group select="$first, $first/following-sibling::node()" group-starting-with="row">
            <xsl:apply-templates select="." mode="g:text"/>
            <xsl:if test="tail(current-group())[g:shows(.)]">
              <tr class="t-between">
                <td colspan="{max(($columns, 1))}">
                  <xsl:apply-templates select="tail(current-group())" mode="g:text"/>
                </td>
              </tr>
            </xsl:if>
          </xsl:for-each-group>
        </tbody>
      </table>
      <xsl:call-template name="g:calls-here"/>
    </div>
  </xsl:template>

  <xsl:template match="table/row" mode="g:text">
    <xsl:variable name="row" as="element()" select="."/>
    <xsl:variable name="last" as="element()?" select="cell[last()]"/>
    <tr>
      <xsl:if test="@*">
        <xsl:call-template name="g:attributes"/>
      </xsl:if>
      <xsl:for-each-group select="node()[g:shows(.)]" group-ending-with="cell[not(. is $last)]">
        <xsl:variable name="cell" as="element()?" select="current-group()[self::cell]"/>
        <xsl:element name="{if (($cell, $row)/@role = 'label' and normalize-space($cell)) then 'th' else 'td'}">
          <xsl:for-each select="$cell[@*]">
            <xsl:call-template name="g:attributes"/>
          </xsl:for-each>
          <xsl:apply-templates select="current-group()" mode="g:text"/>
          <xsl:for-each select="$row[@*][$cell is $last or empty($last)]">
            <xsl:call-template name="g:calls-here"/>
            <xsl:call-template name="g:records"/>
          </xsl:for-each>
        </xsl:element>
        <xsl:text> </xsl:text>
      </xsl:for-each-group>
    </tr>
  </xsl:template>

  <xsl:template match="table/row/cell" mode="g:text">
    <xsl:call-template name="g:content"/>
    <xsl:call-template name="g:records"/>
  </xsl:template>

  <xsl:template match="cell/@cols[matches(., '^[1-9]\d*$')]" mode="g:_attribute">
    <xsl:attribute name="colspan" select="."/>
  </xsl:template>

  <xsl:template match="cell/@rows[matches(., '^[1-9]\d*$')]" mode="g:_attribute">
    <xsl:attribute name="rowspan" select="."/>
  </xsl:template>

  <xsl:template match="list[item]" mode="g:text">
    <xsl:variable name="first" as="element()" select="(item | label)[1]"/>
    <xsl:variable name="last" as="element()" select="item[last()]"/>
    <xsl:variable name="style" as="xs:string*" select="(@type, @rend) ! tokenize(.)"/>
    <div>
      <xsl:call-template name="g:attributes">
        <xsl:with-param name="class" select="'r-bulleted'[$style = ('bulleted', 'bullets')]"/>
      </xsl:call-template>
      <xsl:apply-templates select="node()[. &lt;&lt; $first]" mode="g:text"/>
      <xsl:element name="{if ($style = ('ordered', 'numbered') and not(label)) then 'ol' else 'ul'}">
        <xsl:for-each-group select="$first, $first/following-sibling::node()"
          group-ending-with="item[not(. is $last)]">
          <li>
            <xsl:for-each select="current-group()[self::item]">
              <xsl:call-template name="g:attributes"/>
              <xsl:if test="@n and not(../label)">
                <xsl:attribute name="data-n" select="@n"/>
              </xsl:if>
            </xsl:for-each>
            <xsl:apply-templates select="current-group()" mode="g:text"/>
          </li>
        </xsl:for-each-group>
      </xsl:element>
      <xsl:call-template name="g:calls-here"/>
    </div>
  </xsl:template>

  <xsl:template match="list/label" mode="g:text">
    <xsl:for-each select="following-sibling::*[1][self::item]">
      <xsl:call-template name="g:line"/>
    </xsl:for-each>
    <xsl:call-template name="g:element"/>
    <xsl:text> </xsl:text>
  </xsl:template>

  <xsl:template match="list/item" mode="g:text">
    <xsl:if test="not(preceding-sibling::*[1][self::label])">
      <xsl:call-template name="g:line"/>
    </xsl:if>
    <xsl:call-template name="g:content"/>
    <xsl:call-template name="g:records"/>
  </xsl:template>
</xsl:stylesheet>
