"""What the search page loads: Pagefind indexes, the facts to filter by, and result cards."""
