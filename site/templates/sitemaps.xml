<?xml version="1.0" encoding="UTF-8"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for file in files %}
<sitemap><loc>{{ edition.base_url }}{{ file }}</loc></sitemap>
{% endfor %}
</sitemapindex>
