<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% set site = edition.base_url | escape %}
{% for address in addresses %}
<url><loc>{{ site }}{{ address }}</loc></url>
{% endfor %}
</urlset>
