<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
  <titleStmt>
    <title>{{ edition.name }}</title>
    {% for editor in edition.editors or [edition.publisher or unknown] %}
    <editor>{{ editor }}{% if loop.first and edition.email %}<email>{{ edition.email }}</email>{% endif %}</editor>
    {% endfor %}
  </titleStmt>
  <publicationStmt>
    <publisher>{{ edition.publisher or unknown }}</publisher>
    <idno type="url">{{ address }}</idno>
    {% if edition.date %}
    <date when="{{ edition.date }}T00:00:00Z"/>
    {% else %}
    {# The rules demand a date. All that is known is that the file is no older than CMIF 1.1. #}
    <date notBefore="2025-02-26"/>
    {% endif %}
    {% if licence_url %}
    <availability><licence target="{{ licence_url }}">{{ edition.licence or licence_url }}</licence></availability>
    {% elif edition.licence %}
    <availability><p>{{ edition.licence }}</p></availability>
    {% else %}
    <availability status="unknown"><p>{{ words.say('The editors have stated no licence.') }}</p></availability>
    {% endif %}
  </publicationStmt>
  <sourceDesc>
    <bibl type="online" xml:id="{{ source }}">{{ citation }}. <ref target="{{ edition.base_url }}">{{ edition.base_url }}</ref>
    {%- if invented %} {{ words.count(invented, '{n} invented letter is left out.', '{n} invented letters are left out.') }}{% endif -%}
    </bibl>
  </sourceDesc>
</fileDesc>
<profileDesc>
{% for key, url, actions in letters %}
<correspDesc key="{{ key }}" ref="{{ url }}" source="#{{ source }}">
{% for action, parts in actions %}
  <correspAction type="{{ action }}">{% for part in parts %}{{ part }}{% endfor %}</correspAction>
{% endfor %}
</correspDesc>
{% endfor %}
</profileDesc>
</teiHeader>
<text><body><p/></body></text>
</TEI>
